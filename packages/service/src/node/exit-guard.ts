import cluster from 'node:cluster';
import { clearTimeout, setTimeout } from 'node:timers';

/** A process is one, so all of its runs share this. It is on `process`, where each copy of the package sees it. */
interface Guard {
  runs: number;
  disarm?: (() => void) | undefined;
}

/** How a run that had a signal or a failure wants the process to end. */
export interface Ending {
  readonly timeout: number;
  /** When `timeout` is up, by `performance.now()`. */
  readonly deadline: number;
  readonly hasFailed: boolean;
}

/**
 * Notes that a run has begun, which calls off an earlier one's deadline. Call the result when it is over: if that is
 * the last run, the process then ends as `ending` says.
 */
export function guardExit(): (ending: Ending | undefined) => void {
  const key = Symbol.for('psidium.exitGuard');
  if (!(key in process)) Object.defineProperty(process, key, { value: { runs: 0 } });
  const guard = Reflect.get(process, key) as Guard;
  guard.runs++;
  guard.disarm?.();
  guard.disarm = undefined;
  return (ending) => {
    if (--guard.runs > 0 || !ending) return;
    const undo = [exitAtDeadline(ending), leaveCluster(ending.hasFailed)];
    guard.disarm = () => undo.forEach((each) => each?.());
  };
}

function exitAtDeadline({ timeout, deadline }: Ending): (() => void) | undefined {
  const left = Math.max(0, deadline - performance.now());
  if (left >= 2 ** 31) return undefined;
  // Unreferenced, so it fires only if something else holds the process open.
  const timer = setTimeout(() => {
    console.error(
      '%s',
      `The services stopped, but after ${timeout} ms the process is held open by ${holders()}`,
    );
    process.exit(1);
  }, left).unref();
  return () => clearTimeout(timer);
}

function holders(): string {
  const counts = new Map<string, number>();
  for (const kind of process.getActiveResourcesInfo()) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return (
    [...counts].map(([kind, count]) => `${count} ${kind}`).join(', ') ||
    'something that the runtime does not name'
  );
}

/** A worker's channel to its primary would keep it alive. The channel stays usable for as long as the program runs. */
function leaveCluster(hasFailed: boolean): (() => void) | undefined {
  const { worker } = cluster;
  const { channel } = process;
  if (!worker || !channel) return undefined;
  const disconnect = (): void => {
    if (!worker.isConnected()) return;
    channel.ref();
    worker.disconnect();
  };
  channel.unref();
  // This sets `exitedAfterDisconnect`, which tells a primary not to replace the worker. One that failed just exits.
  if (!hasFailed) process.once('beforeExit', disconnect);
  return () => {
    channel.ref();
    process.off('beforeExit', disconnect);
  };
}
