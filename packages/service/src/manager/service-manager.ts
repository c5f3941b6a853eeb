import { invalidState } from '@psidium/internal';
import { Dispatcher } from '../core/dispatcher';
import { disposable, type Disposal } from '../core/disposable';
import { ServiceStateError } from '../core/errors';
import { wasReportedEarly } from '../core/failing';
import { listOf, nameOf } from '../core/naming';
import { report } from '../core/report';
import { hasEnded, type Service, type ServiceState, type WaitOptions } from '../core/service';
import { Waiters } from '../core/waiters';
import { toMembers, type Member, type ServiceEntry } from './members';

/** Hears of a manager's events, in order. What a method throws or rejects with goes to `console.error`. */
export interface ServiceManagerListener {
  /** Every service is running. Called at most once. */
  healthy?(): unknown;
  /** Every service has terminated or failed. Called at most once. */
  stopped?(): unknown;
  /** A listener with this method takes charge of failures, which then do not go to `console.error`. */
  failure?(service: Service): unknown;
}

const DisposableManager: abstract new () => Disposal = /* @__PURE__ */ disposable((manager: ServiceManager) =>
  manager.stopAsync().awaitStopped(),
);

/**
 * Starts services in the order of their dependencies, and stops them in reverse. Services that do not depend on each
 * other start and stop together. Both take time linear in services and dependencies.
 *
 * Start-up is all or nothing: if a service fails before the manager is healthy, or can no longer start, the manager
 * stops the rest. After that it only tells its listeners of a failure. `await using` stops it and waits.
 *
 * @example
 * const manager = new ServiceManager([db, { service: api, dependsOn: [db] }]);
 * await manager.startAsync().awaitHealthy({ timeout: 30_000 });
 */
export class ServiceManager extends DisposableManager {
  readonly #dispatcher = new Dispatcher<ServiceManagerListener>();
  readonly #waiters = new Waiters();
  readonly #members: readonly Member[];
  readonly #startupTimes = new Map<Service, number>();
  /** Services that failed, or stopped before the manager asked, earliest first. */
  readonly #culprits = new Set<Service>();
  /** Failed services that no listener or waiter has been told of. */
  readonly #untold = new Set<Service>();
  #healthWaiters = 0;
  #ran = 0;
  #ended = 0;
  #isStarted = false;
  #isStopping = false;
  #wasHealthy = false;
  #isStopped = false;

  /**
   * Refuses a service that is listed twice or is not `NEW`, a dependency that is not listed, and a cycle. A service
   * that is later started or stopped elsewhere is tracked like the rest.
   */
  constructor(services: Iterable<ServiceEntry>) {
    super();
    this.#members = toMembers(services);
    for (const member of this.#members) this.#track(member);
  }

  get [Symbol.toStringTag](): string {
    return 'ServiceManager';
  }

  /**
   * Begins to start each service that is still `NEW`, once its dependencies are running. Throws if the manager has
   * been started or stopped before, or a service has stopped or failed.
   */
  startAsync(): this {
    if (this.#isStarted || this.#isStopping)
      throw invalidState('a ServiceManager starts only once; make a new one, with new services');
    if (this.#culprits.size > 0) throw this.#unhealthy();
    this.#update(() => {
      this.#isStarted = true;
      for (const member of this.#members) this.#startIfReady(member);
    });
    return this;
  }

  /**
   * Begins to stop each service, once all that depend on it, directly or not, have ended. Start-ups in progress are
   * cancelled, and services that have not started never do. Later calls do nothing.
   */
  stopAsync(): this {
    this.#update(() => {
      if (this.#isStopping) return;
      this.#isStopping = true;
      for (const member of [...this.#members].reverse()) this.#stopIfUnused(member);
    });
    return this;
  }

  /**
   * Resolves when every service is running. Rejects with a `ServiceStateError`, whose `cause` is the root cause, once
   * that can no longer be; after a failed start-up, that is when the rest have been stopped.
   */
  async awaitHealthy(options: WaitOptions = {}): Promise<void> {
    const isMet = (): boolean => {
      const isOver = this.#isStopping ? this.#wasHealthy || this.#isStopped : this.#culprits.size > 0;
      if (isOver || (this.#wasHealthy && !this.isHealthy())) throw this.#unhealthy();
      return this.#wasHealthy;
    };
    this.#healthWaiters++;
    try {
      await this.#waiters.wait(isMet, () => this.#awaited(this.#isStopping), options);
    } finally {
      this.#healthWaiters--;
      this.#reportUntold();
    }
  }

  /** Resolves when every service has terminated or failed. `servicesByState()` tells which did which. */
  awaitStopped(options: WaitOptions = {}): Promise<void> {
    return this.#waiters.wait(
      () => this.#isStopped,
      () => this.#awaited(true),
      options,
    );
  }

  /** Whether every service is running, and the manager has not been asked to stop. */
  isHealthy(): boolean {
    return (
      !this.#isStopping &&
      (this.#isStarted || this.#members.length > 0) &&
      this.#members.every(({ service }) => service.isRunning())
    );
  }

  /** A snapshot that has all six states, each with its services in the order in which they were listed. */
  servicesByState(): Record<ServiceState, Service[]> {
    const groups: Record<ServiceState, Service[]> = {
      NEW: [],
      STARTING: [],
      RUNNING: [],
      STOPPING: [],
      TERMINATED: [],
      FAILED: [],
    };
    for (const { service } of this.#members) groups[service.state()].push(service);
    return groups;
  }

  /**
   * A snapshot of the milliseconds that each service spent `STARTING`, quickest first. Services that have not
   * started, or are still starting, are left out.
   */
  startupTimes(): Map<Service, number> {
    return new Map([...this.#startupTimes].sort((a, b) => a[1] - b[1]));
  }

  /** Tells `listener` of each event from now on. Returns a function that removes it. */
  addListener(listener: ServiceManagerListener): () => void {
    return this.#dispatcher.add(listener);
  }

  /** The first few services, with their states. */
  override toString(): string {
    return `ServiceManager(${listOf(this.#members.map(({ service }) => service))})`;
  }

  /** Each service's name and state, for logs. */
  toJSON(): { name: string; state: ServiceState }[] {
    return this.#members.map(({ service }) => ({ name: nameOf(service), state: service.state() }));
  }

  #track(member: Member): void {
    const { service } = member;
    const on = (state: ServiceState) => (): void => {
      if (hasEnded(state)) remove();
      this.#update(() => this.#onTransition(member, state));
    };
    const remove = service.addListener({
      starting: () => (member.startedAt ??= performance.now()),
      running: on('RUNNING'),
      stopping: on('STOPPING'),
      terminated: on('TERMINATED'),
      failed: on('FAILED'),
    });
  }

  #onTransition(member: Member, state: ServiceState): void {
    const { service, startedAt } = member;
    if (startedAt !== undefined && !this.#startupTimes.has(service)) {
      this.#startupTimes.set(service, performance.now() - startedAt);
    }
    if (state === 'RUNNING') {
      this.#ran++;
      member.hasRun = true;
      for (const dependant of member.dependants) {
        dependant.startsAfter--;
        this.#startIfReady(dependant);
      }
      return;
    }
    if (state === 'FAILED' || !this.#isStopping) this.#culprits.add(service);
    if (state === 'FAILED') this.#tellFailure(service);
    if (hasEnded(state)) {
      this.#ended++;
      member.hasEnded = true;
      if (member.isAwaited) this.#release(member);
    }
    if (!this.#isStarted || this.#wasHealthy) return;
    // A short job that has merely finished holds up nobody, unless a dependant has yet to start.
    const isStranding = member.dependants.some((dependant) => dependant.service.state() === 'NEW');
    if (state === 'FAILED' || !member.hasRun || isStranding) this.stopAsync();
  }

  /** Makes a change, and announces what follows from it. */
  #update(change: () => void): void {
    this.#dispatcher.hold(() => {
      change();
      const count = this.#members.length;
      if (!this.#wasHealthy && this.#ran === count && this.#culprits.size === 0 && this.isHealthy()) {
        this.#wasHealthy = true;
        this.#dispatcher.emit((listener) => listener.healthy?.());
      }
      if (!this.#isStopped && this.#ended === count && (count > 0 || this.#isStopping)) {
        this.#isStopped = true;
        this.#dispatcher.emit((listener) => listener.stopped?.());
      }
      this.#waiters.wake();
    });
  }

  #startIfReady(member: Member): void {
    if (!this.#isStarted || member.startsAfter > 0) return;
    this.#dispatcher.enqueue(() => {
      const { service, dependencies } = member;
      // A listener ahead of ours may have stopped a dependency, which we have yet to hear of.
      if (
        this.#isStopping ||
        service.state() !== 'NEW' ||
        !dependencies.every((each) => each.service.isRunning())
      )
        return;
      member.startedAt = performance.now();
      service.startAsync();
    });
  }

  #stopIfUnused(member: Member): void {
    if (member.stopsAfter > 0) return;
    this.#dispatcher.enqueue(() => {
      member.isAwaited = true;
      if (member.hasEnded) this.#release(member);
      else member.service.stopAsync();
    });
  }

  #release({ dependencies }: Member): void {
    for (const dependency of dependencies) {
      dependency.stopsAfter--;
      this.#stopIfUnused(dependency);
    }
  }

  /** Those in mid-transition come first, since they hold up the rest. */
  #awaited(toStop: boolean): Service[] {
    const { NEW, STARTING, RUNNING, STOPPING } = this.servicesByState();
    return [...STARTING, ...STOPPING, ...(toStop ? RUNNING : []), ...NEW];
  }

  #unhealthy(): Error {
    this.#untold.clear();
    const culprits = [...this.#culprits];
    // A failure explains more than a job that happened to finish before it.
    const isFailed = (service: Service): number => Number(service.state() === 'FAILED');
    return new ServiceStateError(
      'healthy services',
      culprits.sort((a, b) => isFailed(b) - isFailed(a)),
    );
  }

  #tellFailure(service: Service): void {
    if (!wasReportedEarly(service)) this.#untold.add(service);
    this.#dispatcher.emit((listener) => {
      if (listener.failure) this.#untold.delete(service);
      return listener.failure?.(service);
    });
    // Not at once, since `startAsync().awaitHealthy()` begins to wait only after a `doStart` has thrown.
    queueMicrotask(() => this.#reportUntold());
  }

  #reportUntold(): void {
    if (this.#healthWaiters > 0) return;
    for (const service of this.#untold) report(`${nameOf(service)} failed`, service.failureCause);
    this.#untold.clear();
  }
}
