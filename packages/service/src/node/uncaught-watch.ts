/** Marks our listeners, under a registered symbol, so that no run takes another's for the program's own. */
const OURS = 'psidium.uncaughtWatch';

function hasOwnHandler(event: string): boolean {
  return (process as NodeJS.EventEmitter)
    .listeners(event)
    .some((listener) => !(Symbol.for(OURS) in listener));
}

function marked<F extends object>(listener: F): F {
  return Object.assign(listener, { [Symbol.for(OURS)]: true });
}

/**
 * Calls `onError` for each uncaught exception or unhandled rejection that would have ended the process, in place of
 * that. Returns a function that ends the watch.
 */
export function watchUncaught(onError: (what: string, error: unknown) => void): () => void {
  // We listen only at the last moment. A standing listener would make error reporters that exit only when they are
  // alone leave the exit to us, while we left it to them.
  const monitor = (error: unknown, origin: string): void => {
    if (hasOwnHandler('uncaughtException') || process.hasUncaughtExceptionCaptureCallback()) return;
    const what = origin === 'unhandledRejection' ? 'an unhandled rejection' : 'an uncaught exception';
    process.once(
      'uncaughtException',
      marked(() => onError(what, error)),
    );
  };
  // Node and Deno raise a rejection that has no listener as an uncaught exception. Bun just exits.
  const onRejection = marked((error: unknown): void => {
    if (!hasOwnHandler('unhandledRejection')) onError('an unhandled rejection', error);
  });
  process.on('uncaughtExceptionMonitor', monitor);
  if ('bun' in process.versions) process.on('unhandledRejection', onRejection);
  return () => {
    process.off('uncaughtExceptionMonitor', monitor).off('unhandledRejection', onRejection);
  };
}
