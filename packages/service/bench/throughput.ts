import { connect, type Socket } from 'node:net';
import type { Batch, BenchCase } from '../../../scripts/bench/case';
import type { Contender } from './server';
import { startServer } from './start-server';

const CLIENTS = 20;
const REQUESTS_EACH = 200;
const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: a\r\n\r\n');

/** Returns how many answers came. Each is one small write, and so one chunk. */
function ask(socket: Socket): Promise<number> {
  return new Promise((resolve) => {
    let answers = 0;
    socket.ref().on('data', () => {
      if (++answers < REQUESTS_EACH) {
        socket.write(REQUEST);
      } else {
        socket.unref().removeAllListeners('data');
        resolve(answers);
      }
    });
    socket.write(REQUEST);
  });
}

/** The clients are bare sockets, so that the server is what limits the rate. */
async function loadOf(contender: Contender): Promise<Batch> {
  const { child, port } = await startServer(contender);
  child.unref();
  const sockets = Array.from({ length: CLIENTS }, () => connect({ host: '127.0.0.1', port, noDelay: true }));
  return () => Promise.all(sockets.map(ask));
}

export const throughput: BenchCase = {
  name: 'Serve a request, keep-alive',
  batch: { operations: CLIENTS * REQUESTS_EACH },
  rounds: 101,
  setUp: async () => ({
    ours: await loadOf('Psidium'),
    peers: [{ name: 'a bare node:http server', run: await loadOf('server.close()'), target: 0.95 }],
  }),
};
