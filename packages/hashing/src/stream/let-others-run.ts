/**
 * Waits one turn of the event loop. It goes by a message because a timer in a background tab would take a second.
 */
export async function letOthersRun(): Promise<void> {
  if (typeof MessageChannel !== 'function') return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
}
