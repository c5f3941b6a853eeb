import type { Server } from 'node:net';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Connections } from './connections';

/** The kernel queues up to 512 connections for Node, which accepts at least one in each turn of its event loop. */
const MAX_TURNS = 514;

/**
 * Closes the listener, once that would lose nobody, or when `isLate` says so.
 *
 * @param close the server's own `close`
 */
export async function stopAccepting(
  server: Server,
  close: () => void,
  connections: Connections,
  isLate: () => boolean,
): Promise<void> {
  // Closing resets the connections in the kernel's queue. The first turn may be nearly over, so it takes two quiet ones.
  for (let turns = 0, quiet = 0; quiet < 2 && turns < MAX_TURNS && !isLate(); turns++) {
    const { accepted } = connections;
    // Deno looks at its sockets only when it waits for a timer.
    if ('deno' in process.versions) await setTimeout(5);
    await setImmediate();
    quiet = connections.accepted === accepted ? quiet + 1 : 0;
  }
  // Bun's `close` drops idle connections and unsent responses in native code, where we cannot prevent it.
  while ('bun' in process.versions && connections.anyLooksIdle() && !isLate()) await setTimeout(10);
  if (server.listening) connections.sessions.spareDuring(close);
}
