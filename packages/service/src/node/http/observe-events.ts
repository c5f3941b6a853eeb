import type { EventEmitter } from 'node:events';
import { override } from './override';

/**
 * Tells `observer` of each of an emitter's events before its listeners hear of it, and takes charge of its errors.
 * Returns a function that undoes that.
 *
 * A listener would not do. Node treats `upgrade` and `checkContinue` differently once they have one, socket.io takes
 * the `request` listeners away, and `ws` throws the server's errors from its own.
 */
export function observeEvents(
  emitter: EventEmitter,
  observer: (event: string | symbol, first: unknown, second: unknown) => void,
): () => void {
  return override(emitter, 'emit', (emit) => (...args: [string | symbol, ...unknown[]]): boolean => {
    observer(args[0], args[1], args[2]);
    try {
      return emit.apply(emitter, args);
    } catch (thrown) {
      if (args[0] === 'error' && thrown === args[1]) return true;
      throw thrown;
    }
  });
}
