import { checkIterable, checkKeys, invalidValue } from '@psidium/internal';
import { listOf, nameOf } from '../core/naming';
import { hasEnded, type Service } from '../core/service';
import { checkDuration, startTimer } from '../core/timer';
import type { ServiceManager } from '../manager/service-manager';
import { checkManager, isReady, markUnready } from './readiness';
import { toSignals, watchSignals } from './signal-watch';

/** Times are in milliseconds. */
export interface RunOptions {
  /** How long to go on serving, unready, after the signal, so that a load balancer can notice. 0 by default. */
  readonly delay?: number | undefined;
  /**
   * How long the services may take to stop, after the delay or a failure. Then the process names those that have not,
   * and exits with 1. It is 25,000 by default, and may be `Infinity`.
   */
  readonly timeout?: number | undefined;
  /** `SIGTERM` and `SIGINT` by default. */
  readonly signals?: Iterable<NodeJS.Signals> | undefined;
  /**
   * Signals this soon after the first are ignored, since one Ctrl-C can arrive twice, as under `npm run`. A later one
   * ends the process at once, with 128 plus its number. It is 1,000 by default.
   */
  readonly repeatWindow?: number | undefined;
  /** Jobs that must all finish before the rest are stopped. By default, the first service to finish stops the rest. */
  readonly stopAfter?: Iterable<Service> | undefined;
}

export interface RunResult {
  /** The first signal, or `undefined` if the services ended without one. */
  readonly signal: NodeJS.Signals | undefined;
  /** 1 if a service failed, or if with no signal a job in `stopAfter` never ran. Otherwise 0. */
  readonly exitCode: 0 | 1;
}

/**
 * Starts a manager, unless it has begun already, and keeps the process alive until a signal arrives or a service fails
 * or finishes. Then it stops the services in order, sets `process.exitCode` if something went wrong, and resolves. The
 * process is left to end by itself, unless the deadline passes or another signal forces it.
 *
 * @example
 * await runUntilSignal(manager, { delay: 5000, timeout: 20_000 });
 */
export async function runUntilSignal(manager: ServiceManager, options: RunOptions = {}): Promise<RunResult> {
  checkManager(manager);
  checkKeys(options, 'options', ['delay', 'timeout', 'signals', 'repeatWindow', 'stopAfter']);
  const { delay = 0, timeout = 25_000, repeatWindow = 1000, signals = ['SIGTERM', 'SIGINT'] } = options;
  for (const [name, value] of Object.entries({ delay, timeout, repeatWindow })) checkDuration(value, name);
  const services = Object.values(manager.servicesByState()).flat();
  const jobs = toJobs(options.stopAfter, services);

  let signal: NodeJS.Signals | undefined;
  let hasDeadline = false;
  // Neither a signal's listener nor an idle service keeps a process alive, but this timer does.
  const cleanUps = [startTimer(Infinity, () => undefined)];
  const stopInTime = (): void => {
    if (hasDeadline) return;
    hasDeadline = true;
    manager.stopAsync().awaitStopped({ timeout }).catch(giveUp);
  };
  const onSignal = (name: NodeJS.Signals): void => {
    signal = name;
    // A process that was not ready has no traffic to wait out.
    if (delay > 0 && isReady(manager)) cleanUps.push(startTimer(delay, stopInTime));
    else stopInTime();
    markUnready(manager);
  };

  try {
    cleanUps.push(watchSignals(toSignals(signals), repeatWindow, onSignal));
    const unfinished = new Set(jobs);
    const unrun = new Set([...jobs].filter((job) => ['NEW', 'STARTING'].includes(job.state())));
    const onEnd = (service: Service): void => {
      unfinished.delete(service);
      if (service.state() === 'FAILED') stopInTime();
      // Nobody is waiting to kill a job that finished, so saving its work has no deadline until a signal comes.
      else if (unfinished.size === 0) manager.stopAsync();
    };
    for (const service of services) {
      const end = (): void => onEnd(service);
      cleanUps.push(
        service.addListener({ running: () => unrun.delete(service), terminated: end, failed: end }),
      );
    }
    const ended = services.filter((service) => hasEnded(service.state()));
    start(manager);
    ended.forEach(onEnd);
    await manager.awaitStopped();

    const hasFailed = manager.servicesByState().FAILED.length > 0;
    const isUndone = !hasFailed && signal === undefined && unrun.size > 0;
    if (isUndone) console.error('%s', `The services stopped before ${listOf([...unrun], nameOf)} could run`);
    if (hasFailed || isUndone) process.exitCode = 1;
    return { signal, exitCode: hasFailed || isUndone ? 1 : 0 };
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}

function toJobs(stopAfter: Iterable<Service> | undefined, services: readonly Service[]): Set<Service> {
  if (stopAfter === undefined) return new Set();
  checkIterable(stopAfter, 'stopAfter');
  const jobs = new Set(stopAfter);
  if (jobs.size === 0) throw invalidValue('stopAfter must have at least one service, got none');
  const managed = new Set(services);
  const stranger = [...jobs].findIndex((job) => !managed.has(job));
  if (stranger >= 0) {
    throw invalidValue(`stopAfter must have only the manager's services, got another at index ${stranger}`);
  }
  return jobs;
}

function start(manager: ServiceManager): void {
  try {
    manager.startAsync();
  } catch (error) {
    // Any other refusal says only that it has begun to start or to stop already.
    if ((error as Error).name === 'ServiceStateError') throw error;
  }
}

/** A service that will not stop may also hold the process open, so setting the exit code is not enough. */
function giveUp(error: unknown): void {
  console.error('%s', `The services did not stop: ${(error as Error).message}`);
  process.exit(1);
}
