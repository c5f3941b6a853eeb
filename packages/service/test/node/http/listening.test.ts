import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { HttpServerService } from '../../../src/node/index';
import { scratchProject } from '../../support/programs';
import { GET, LOOPBACK, start } from '../../support/servers';
import { gate, rejectionOf, settle, useReports } from '../../support/services';

useReports();
const boom = new Error('boom');

test('listens on a Unix socket, and removes it', async () => {
  const path = join(scratchProject(), 'http.sock');
  const service = new HttpServerService(
    createServer((_, response) => response.end('ok')),
    { path },
  );
  await service.startAsync().awaitRunning();
  expect(await text((await once(get({ socketPath: path }), 'response'))[0])).toBe('ok');
  await service.stopAsync().awaitTerminated();
  expect([service.address, existsSync(path)]).toEqual([undefined, false]);
});

test.each([
  ['ws', () => ((server) => (new WebSocketServer({ server }), [server]))(createServer())],
  ['Fastify', () => ((app) => [app.server, { listen: (target) => app.listen(target) }])(fastify())],
])('a port in use fails the service under %s', async (_, make) => {
  const { port } = (await start(createServer())).address;
  const [server, options] = make();
  const service = new HttpServerService(server, { ...LOOPBACK, port, ...options });
  expect((await rejectionOf(service.startAsync().awaitRunning())).cause.code).toBe('EADDRINUSE');
});

test("Fastify's hooks run in order: onListen, preClose, the drain with its tracked work, and onClose", async () => {
  const [log, work] = [[], gate()];
  const app = fastify({ return503OnClosing: false });
  for (const hook of ['onListen', 'preClose', 'onClose']) app.addHook(hook, async () => void log.push(hook));
  const service = await start(app.server, {
    listen: (target) => app.listen(target),
    close: () => app.close(),
  });
  service.track(work.promise);
  service.stopAsync();
  await once(app.server, 'close');
  await settle();
  expect(log).toEqual(['onListen', 'preClose']);
  work.open();
  await service.awaitTerminated();
  expect(log).toEqual(['onListen', 'preClose', 'onClose']);
});

test.each([
  ['listen, before listening', () => ({ listen: () => Promise.reject(boom) })],
  [
    'listen, after it',
    (server) => ({ listen: (to) => once(server.listen(to), 'listening').then(() => Promise.reject(boom)) }),
  ],
  ['close', () => ({ close: () => Promise.reject(boom) })],
])('an error from %s fails the service, and frees the port', async (_, hooksFor) => {
  const server = createServer();
  const service = new HttpServerService(server, { ...LOOPBACK, ...hooksFor(server) })
    .startAsync()
    .stopAsync();
  expect([(await rejectionOf(service.awaitTerminated())).cause, server.listening]).toEqual([boom, false]);
});

test("other code's close calls back once the server has closed, so that its promise can be tracked", async () => {
  const server = createServer();
  const service = await start(server);
  const close = () => new Promise((resolve) => server.close(resolve));
  const closed = vi.fn();
  service.track(close().then(close).then(closed));
  await service.awaitTerminated();
  expect(closed).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'ERR_SERVER_NOT_RUNNING' }));
});

test('a connection that is accepted just after the deadline is cut off too', async () => {
  const service = await start(createServer(), { drainTimeout: 0 });
  await setImmediate();
  const client = connect(service.address.port, LOOPBACK.host).on('error', () => {});
  onTestFinished(() => client.destroy());
  client.write(GET);
  await new Promise((resolve) => process.nextTick(resolve));
  service.stopAsync();
  // The deadline passes while the connection is in the kernel's queue.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  await service.awaitTerminated();
  expect(service.state()).toBe('TERMINATED');
});

test('a subclass whose doStart returns nothing still fails on a server that is listening', async () => {
  class Logged extends HttpServerService {
    doStart() {
      super.doStart();
    }
  }
  const server = createServer();
  await start(server);
  const { cause } = await rejectionOf(new Logged(server, LOOPBACK).startAsync().awaitRunning());
  expect(cause.message).toMatch('server is already listening');
});

test("what a server's listener throws is not swallowed", async () => {
  const server = createServer().on('custom', () => {
    throw boom;
  });
  await start(server);
  expect(() => server.emit('custom')).toThrow(boom);
});
