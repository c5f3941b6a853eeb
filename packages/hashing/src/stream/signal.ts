import { abortReason, throwIfAborted } from '@psidium/internal';

/** An `AbortSignal`, described by shape so that these declarations need neither the DOM's nor Node's. */
export interface Signal {
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/**
 * Settles as `promise` does, or rejects on an abort. Racing each read against one long-lived promise instead would
 * keep every chunk alive until the end.
 */
export async function unlessAborted<T>(promise: Promise<T>, signal: Signal): Promise<T> {
  let onAbort!: () => void;
  try {
    return await new Promise((resolve, reject) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the reason is the caller's
      onAbort = (): void => reject(abortReason(signal));
      promise.then(resolve, reject);
      throwIfAborted(signal);
      signal.addEventListener('abort', onAbort);
    });
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}
