import { setImmediate } from 'node:timers';
import { startTimer } from '../../core/timer';

/**
 * A timer that lets the sockets be read before it calls back, so that a request which has already arrived is seen
 * first, however busy the thread was. Returns a function that cancels.
 */
export function afterReading(delay: number, callback: () => void): () => void {
  let isCancelled = false;
  const cancelTimer = startTimer(delay, () =>
    setImmediate(() => {
      if (!isCancelled) callback();
    }),
  );
  return () => {
    isCancelled = true;
    cancelTimer();
  };
}
