import { constants } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers';
import { checkIterable, checkString, describe, invalidValue } from '@psidium/internal';

/** Copies a list of signals' names, and refuses any that a process cannot catch. */
export function toSignals(signals: Iterable<NodeJS.Signals>): Set<NodeJS.Signals> {
  checkIterable(signals, 'signals');
  const names = new Set(signals);
  for (const name of names) {
    checkString(name, 'each signal');
    if (!Object.hasOwn(constants.signals, name) || name === 'SIGKILL' || name === 'SIGSTOP') {
      throw invalidValue(`each signal must be one that a process can catch, got ${describe(name)}`);
    }
  }
  return names;
}

/**
 * Calls `onFirst` for the first of these signals, ignores repeats for `repeatWindow` ms, and exits on any after that.
 * Returns a function that ends the watch. Nothing here keeps the process alive.
 */
export function watchSignals(
  signals: ReadonlySet<NodeJS.Signals>,
  repeatWindow: number,
  onFirst: (signal: NodeJS.Signals) => void,
): () => void {
  let phase: 'waiting' | 'ignoring' | 'forcing' = 'waiting';
  let isEnded = false;

  const removeIfDone = (): void => {
    // A quick shutdown can be over before the repeat arrives, which with no listener would kill the process.
    if (isEnded && phase !== 'ignoring')
      for (const [name, listener] of listeners) process.off(name, listener);
  };
  const closeWindow = (): void => {
    phase = 'forcing';
    removeIfDone();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    if (phase === 'forcing') {
      console.error(`Received ${signal} while stopping; exiting now`);
      process.exit(128 + constants.signals[signal]);
    } else if (phase === 'waiting') {
      phase = 'ignoring';
      // Signals are read between timers and immediates, so a repeat that a busy thread left unread is still ignored.
      if (repeatWindow < 2 ** 31) setTimeout(() => setImmediate(closeWindow), repeatWindow).unref();
      onFirst(signal);
    }
  };

  const listeners = new Map([...signals].map((name) => [name, (): void => onSignal(name)]));
  for (const [name, listener] of listeners) process.on(name, listener);
  return () => {
    isEnded = true;
    removeIfDone();
  };
}
