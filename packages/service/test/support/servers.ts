import { onTestFinished } from 'vitest';
import { HttpServerService } from '../../src/node/index';
import { settle } from './services';

export const LOOPBACK = { host: '127.0.0.1', port: 0 };
export const GET = 'GET / HTTP/1.1\r\nHost: a\r\n\r\n';

/** Runs a server with no deadline and no keep-alive time-out, so that a connection left open hangs the test. */
export async function start(server, options) {
  server.keepAliveTimeout = 0;
  const service = new HttpServerService(server, { ...LOOPBACK, drainTimeout: Infinity, ...options });
  onTestFinished(() => {
    server.closeAllConnections?.();
    service.stopAsync();
  });
  await service.startAsync().awaitRunning();
  return service;
}

export async function until(condition) {
  while (!condition()) await settle();
}
