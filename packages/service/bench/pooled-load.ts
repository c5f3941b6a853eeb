import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'undici';
import { seededBytes } from '../../../scripts/seeded';
import { startRelay } from './relay';

const CLIENTS = 20;
const MAX_PAUSE = 20;
/** Each client has had this many answers before the stop. */
const WARM_UP = 3;
/** The clients hang up this long after the stop began, if the server is still there. */
const LOAD_TIME = 1000;

interface LoadOptions {
  readonly port: number;
  readonly lag: number;
  readonly seed: number;
  /** Tells the server to stop, and resolves when it has gone. */
  readonly stop: () => Promise<unknown>;
}

/**
 * Stops a server under keep-alive clients that POST and never retry. From the stop on, new connections go to a second
 * server, as behind a load balancer. Counts the requests that were sent from then on, and all that got no answer.
 */
export async function stopUnderLoad(options: LoadOptions): Promise<{ sent: number; lost: number }> {
  const { port, lag, seed, stop } = options;
  const relay = lag > 0 ? await startRelay(port, lag) : undefined;
  const second = createServer((request, response) => request.resume().on('end', () => response.end('ok')));
  await once(second.listen(0, '127.0.0.1'), 'listening');
  const pauses = seededBytes(4096 + seed);
  let paused = 0;
  const counts = { sent: 0, lost: 0 };
  let target = relay?.port ?? port;
  let end = Infinity;

  const post = async (client: Client): Promise<void> => {
    try {
      const { statusCode, body } = await client.request({ method: 'POST', path: '/', body: 'note' });
      if ((await body.text()) !== 'ok' || statusCode !== 200) counts.lost++;
    } catch {
      counts.lost++;
    }
    await sleep(((pauses[paused++ % pauses.length] as number) / 255) * MAX_PAUSE);
  };
  const clients = Array.from({ length: CLIENTS }, () => clientOf(() => target));
  for (let round = 0; round < WARM_UP; round++) await Promise.all(clients.map(post));
  const load = clients.map(async (client) => {
    for (; performance.now() < end; counts.sent++) await post(client);
    await client.close();
  });
  target = (second.address() as AddressInfo).port;
  end = performance.now() + LOAD_TIME;
  await stop();
  end = 0;
  await Promise.all(load);
  relay?.close();
  second.close();
  return counts;
}

function clientOf(port: () => number): Client {
  return new Client('http://127.0.0.1', {
    connect(_, callback) {
      const socket = connect({ host: '127.0.0.1', port: port(), noDelay: true });
      once(socket, 'connect').then(
        () => callback(null, socket),
        (error: unknown) => callback(error as Error, null),
      );
    },
  });
}
