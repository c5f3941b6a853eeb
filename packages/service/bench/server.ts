// The process under test: a server on loopback, which prints its port. On SIGTERM each contender goes on serving for
// the same delay, and then stops as its manual says.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const DELAY = 500;

async function listen(server: Server): Promise<void> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
}

const contenders = {
  async Psidium(server: Server): Promise<void> {
    const { ServiceManager } = await import('@psidium/service');
    const { HttpServerService, runUntilSignal } = await import('@psidium/service/node');
    const manager = new ServiceManager([new HttpServerService(server, { host: '127.0.0.1', port: 0 })]);
    void runUntilSignal(manager, { delay: DELAY });
    await manager.awaitHealthy();
  },
  async 'server.close()'(server: Server): Promise<void> {
    process.once('SIGTERM', () => setTimeout(() => server.close(), DELAY));
    await listen(server);
  },
  async terminus(server: Server): Promise<void> {
    const { createTerminus } = await import('@godaddy/terminus');
    createTerminus(server, { beforeShutdown: () => sleep(DELAY), timeout: 10_000, useExit0: true });
    await listen(server);
  },
  async 'http-terminator'(server: Server): Promise<void> {
    const { createHttpTerminator } = await import('http-terminator');
    const terminator = createHttpTerminator({ server, gracefulTerminationTimeout: 10_000 });
    process.once('SIGTERM', () => setTimeout(() => void terminator.terminate(), DELAY));
    await listen(server);
  },
  async 'close-with-grace'(server: Server): Promise<void> {
    const { default: closeWithGrace } = await import('close-with-grace');
    closeWithGrace({ delay: 10_000 }, async () => {
      await sleep(DELAY);
      await once(server.close(), 'close');
    });
    await listen(server);
  },
};

export type Contender = keyof typeof contenders;

const server = createServer((request, response) => {
  if (request.method === 'GET') response.end('ok');
  else request.resume().on('end', () => setTimeout(() => response.end('ok'), 2));
});
await contenders[process.argv[1] as Contender](server);
console.log(String((server.address() as AddressInfo).port));
