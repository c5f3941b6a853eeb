import type { ServerResponse } from 'node:http';
import type { Server } from 'node:net';

/**
 * Deno drops a connection as its response finishes if the server is not listening, though the response promised
 * keep-alive and an upload may still be arriving. So for just that moment the server says that it is.
 */
export function keepAliveOnDeno(server: Server, response: ServerResponse): void {
  if (!('deno' in process.versions)) return;
  response
    .prependOnceListener('finish', () =>
      Object.defineProperty(server, 'listening', { value: true, configurable: true }),
    )
    .once('finish', () => Reflect.deleteProperty(server, 'listening'));
}
