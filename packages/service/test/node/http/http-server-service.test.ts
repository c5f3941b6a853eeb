// Unless a test is of the deadline there is none, and no keep-alive time-out, so a connection left open hangs it.
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import express from 'express';
import fastify from 'fastify';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRefusal } from '../../../../../test/support/expect-refusal';
import { HttpServerService } from '../../../src/node/index';
import { makeCertificate } from '../../support/certificate';
import { GET, LOOPBACK, start, until } from '../../support/servers';
import { gate, rejectionOf, settle, useReports } from '../../support/services';

const takeReports = useReports();
afterEach(() => void vi.useRealTimers());
const UPLOAD = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 1000\r\n\r\n';
const { key, cert } = makeCertificate();

describe.each([
  ['http', () => http.createServer(), net.connect, 'connection'],
  [
    'https',
    () => https.createServer({ key, cert }),
    (to) => tls.connect({ ...to, ca: cert }),
    'secureConnection',
  ],
])('%s', (_, createServer, connect, connected) => {
  async function setUp(options, prepare) {
    const server = createServer();
    prepare?.(server);
    const service = await start(server, options);
    const to = { ...LOOPBACK, port: service.address.port };

    /** A client that never hangs up. `received` resolves when the server does, with all that it sent. */
    async function open() {
      const socket = connect(to).on('error', () => {});
      onTestFinished(() => socket.destroy());
      const chunks = [];
      socket.on('data', (chunk) => chunks.push(chunk));
      const received = new Promise((resolve) =>
        socket.on('close', () => resolve(Buffer.concat(chunks).toString())),
      );
      const [peer] = await once(server, connected);
      const ask = async (request = GET, event = 'request') => {
        socket.write(request);
        return (await once(server, event))[1];
      };
      return { socket, peer, received, ask };
    }
    return { server, service, to, open };
  }

  test('refuses new connections, finishes a request in flight, and ends when it does', async () => {
    const { server, service, to, open } = await setUp();
    const client = await open();
    const response = await client.ask();
    service.stopAsync();
    await until(() => !server.listening);
    expect((await once(net.connect(to), 'error'))[0].code).toBe('ECONNREFUSED');
    expect(service.state()).toBe('STOPPING');
    response.end('done');
    expect(await client.received).toMatch(/^HTTP\/1.1 200.*Connection: close.*done$/s);
    await service.awaitTerminated();
    expect(service.forcedConnections).toBe(0);
  });

  test('closes idle and silent connections, and one that goes idle, while another is still busy', async () => {
    const { service, open } = await setUp();
    const [idle, silent, streaming, busy] = [await open(), await open(), await open(), await open()];
    (await idle.ask()).end('early');
    await once(idle.socket, 'data');
    const [stream, last] = [await streaming.ask(), await busy.ask()];
    stream.write('half');
    service.stopAsync();
    expect(await idle.received).toMatch(/early$/);
    expect(await silent.received).toBe('');
    stream.end('rest');
    expect(await streaming.received).toMatch(/keep-alive.*half.*rest\r\n0\r\n\r\n$/s);
    last.end('last');
    expect(await busy.received).toMatch(/last$/);
    await service.awaitTerminated();
  });

  test('sends all of a large response that was ended before the stop', async () => {
    const { service, open } = await setUp();
    const [client, silent] = [await open(), await open()];
    const size = 32 << 20;
    client.socket.pause();
    const response = (await client.ask()).end(Buffer.alloc(size, 'x'));
    service.stopAsync();
    await silent.received;
    expect(response.writableFinished).toBe(false);
    client.socket.resume();
    expect((await client.received).split('\r\n\r\n')[1].length).toBe(size);
    await service.awaitTerminated();
  });

  test('waits for a request whose headers have only begun to arrive', async () => {
    const { service, open } = await setUp();
    const [client, silent] = [await open(), await open()];
    (await client.ask()).end('first');
    await once(client.socket, 'data');
    client.socket.write(GET.slice(0, 10));
    await until(() => client.peer.bytesRead > GET.length);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    service.stopAsync();
    vi.advanceTimersByTime(999);
    await silent.received;
    (await client.ask(GET.slice(10))).end('second');
    expect(await client.received).toMatch(/first.*Connection: close.*second$/s);
  });

  test('gives a client that has only just connected time to ask', async () => {
    const { service, open } = await setUp();
    const client = await open();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    service.stopAsync();
    vi.advanceTimersByTime(249);
    await settle();
    (await client.ask()).end('welcome');
    expect(await client.received).toMatch(/welcome$/);
    await service.awaitTerminated();
  });

  test('answers every pipelined request, and says close only in the last', async () => {
    const { service, open } = await setUp();
    const client = await open();
    const responses = [await client.ask(), await client.ask()];
    service.stopAsync();
    responses.push(await client.ask());
    responses.forEach((response, index) => response.end(`body${index}`));
    expect((await client.received).match(/keep-alive|close|body\d/g).join()).toBe(
      'keep-alive,body0,keep-alive,body1,close,body2',
    );
  });

  test('lets a client finish an upload that was answered early', async () => {
    const { service, open } = await setUp();
    const [client, silent] = [await open(), await open()];
    (await client.ask('POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\nab')).end('enough');
    await once(client.socket, 'data');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    service.stopAsync();
    vi.advanceTimersByTime(999);
    await silent.received;
    expect(client.peer.writable).toBe(true);
    vi.useRealTimers();
    client.socket.write('cd');
    await service.awaitTerminated();
  });

  test('closes a client that stalls in its headers or in an upload that nobody reads', async () => {
    const { service, open } = await setUp();
    const [head, upload] = [await open(), await open()];
    head.socket.write(GET.slice(0, 10));
    (await upload.ask(UPLOAD)).end('no');
    await once(upload.socket, 'data');
    await service.stopAsync().awaitTerminated();
    expect([await head.received, service.forcedConnections]).toEqual(['', 0]);
  });

  test('keeps a connection alive for one early answer to an upload, and lingers for the next', async () => {
    const { service, open } = await setUp({ idleGrace: Infinity });
    const client = await open();
    service.stopAsync();
    for (let round = 0; round < 2; round++) {
      const response = await client.ask(UPLOAD);
      await once(response.end(), 'close');
      expect(client.peer.destroyed).toBe(false);
      client.socket.write('x'.repeat(1000));
    }
    expect((await client.received).match(/keep-alive|close/g)).toEqual(['keep-alive', 'close']);
    await service.awaitTerminated();
  });

  test.each([
    ['setHeader', (response) => response.setHeader('Connection', 'Keep-Alive')],
    ['an object', (response) => response.writeHead(200, 'OK', { connection: 'keep-alive' })],
    ['a flat list', (response) => response.writeHead(200, ['a', 'b', 'Connection', 'keep-alive'])],
    ['a list of pairs', (response) => response.writeHead(200, [['Connection', 'keep-alive']])],
  ])('says close though the handler asks for keep-alive by %s', async (_, answer) => {
    const { service, open } = await setUp({ idleGrace: Infinity });
    const client = await open();
    const response = await client.ask();
    service.stopAsync();
    answer(response).end();
    expect((await client.received).match(/connection: .*/gi)).toEqual([expect.stringMatching(/close$/)]);
  });

  test('does not count an idle connection as cut off', async () => {
    const { service, open } = await setUp({ idleGrace: Infinity, drainTimeout: 0 });
    await open();
    await service.stopAsync().awaitTerminated();
    expect(service.forcedConnections).toBe(0);
  });

  test('knows of a request that goes to checkContinue', async () => {
    const { service, open } = await setUp({}, (server) => server.on('checkContinue', () => {}));
    const client = await open();
    const response = await client.ask(
      'GET / HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\n\r\n',
      'checkContinue',
    );
    response.writeContinue();
    response.write('half');
    service.stopAsync();
    response.end();
    await service.awaitTerminated();
    expect(await client.received).toMatch(/half\r\n0\r\n\r\n$/);
  });

  test('cuts off a stuck request and an upgraded socket at the deadline, and not before', async () => {
    const { service, open } = await setUp({ drainTimeout: 15_000 }, (server) =>
      server.on('upgrade', () => {}),
    );
    const [stuck, upgraded] = [await open(), await open()];
    await stuck.ask();
    await upgraded.ask('GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n', 'upgrade');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    service.stopAsync();
    vi.advanceTimersByTime(14_999);
    await settle();
    expect([stuck.peer.writable, upgraded.peer.writable]).toEqual([true, true]);
    vi.advanceTimersByTime(1);
    await service.awaitTerminated();
    expect([await stuck.received, await upgraded.received, service.forcedConnections]).toEqual(['', '', 2]);
    expect(takeReports()).toEqual([['HttpServerService ran out of time, and cut off 2 connections']]);
  });

  test('a drain that ends early leaves no timer, and the server as it was', async () => {
    const listeners = (server) => server.eventNames().map((name) => [name, server.listenerCount(name)]);
    const { server, service, open } = await setUp({ drainTimeout: 15_000 });
    const client = await open();
    const response = await client.ask();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    service.stopAsync();
    response.end();
    await Promise.all([service.awaitTerminated(), client.received]);
    await settle();
    expect(vi.getTimerCount()).toBe(0);
    expect(listeners(server)).toEqual(listeners(createServer()));
    expect(['closeIdleConnections', 'close', 'emit'].filter((key) => Object.hasOwn(server, key))).toEqual([]);
  });

  test('an error from the running server fails the service, after the drain', async () => {
    const { server, service, open } = await setUp();
    const client = await open();
    const response = await client.ask();
    const error = new Error('EMFILE');
    server.emit('error', error);
    response.end('done');
    expect((await rejectionOf(service.awaitTerminated())).cause).toBe(error);
    expect(await client.received).toMatch(/done$/);
  });
});

test('a handshake that is under way at the stop may finish, and its silent client is then closed', async () => {
  const server = https.createServer({ key, cert });
  const service = await start(server);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  server.on('connection', () => service.stopAsync());
  const socket = tls.connect({ ...LOOPBACK, port: service.address.port, ca: cert }).resume();
  await once(server, 'secureConnection');
  vi.advanceTimersByTime(250);
  await Promise.all([once(socket, 'close'), service.awaitTerminated()]);
  expect(service.forcedConnections).toBe(0);
});

test.each([
  [
    'Express',
    (handle) => http.createServer(express().get('/', async (_, reply) => reply.send(await handle()))),
  ],
  ['Fastify', async (handle) => (await fastify().get('/', handle).ready()).server],
])('%s finishes its request in flight', async (_, serverOf) => {
  const [entered, answer] = [gate(), gate()];
  const service = await start(await serverOf(() => (entered.open(), answer.promise)));
  const call = http.get({
    ...LOOPBACK,
    port: service.address.port,
    agent: new http.Agent({ keepAlive: true }),
  });
  await entered.promise;
  service.stopAsync();
  answer.open('done');
  expect(await text((await once(call, 'response'))[0])).toBe('done');
  await service.awaitTerminated();
});

test("Fastify's close, after the service's, runs its hooks", async () => {
  const onClose = vi.fn(async () => {});
  const app = await fastify().addHook('onClose', onClose).ready();
  await (await start(app.server)).stopAsync().awaitTerminated();
  await app.close();
  expect(onClose).toHaveBeenCalledOnce();
});

test('a port in use fails the service with that cause', async () => {
  const { address } = await start(http.createServer());
  const second = new HttpServerService(http.createServer(), { ...LOOPBACK, port: address.port, name: 'api' });
  const error = await rejectionOf(second.startAsync().awaitRunning());
  expect([error.cause.code, second.address]).toEqual(['EADDRINUSE', undefined]);
  expect(error.message).toContain('api [FAILED] (listen EADDRINUSE');
});

test('a server that is already listening fails the service, and is left alone', async () => {
  const server = http.createServer();
  await start(server);
  await expect(new HttpServerService(server, LOOPBACK).startAsync().awaitRunning()).rejects.toThrow(
    'already listening',
  );
  expect(server.listening).toBe(true);
});

test('a stop during start-up frees the port', async () => {
  const server = http.createServer();
  await new HttpServerService(server, LOOPBACK).startAsync().stopAsync().awaitTerminated();
  expect(server.listening).toBe(false);
});

test('closing the server elsewhere terminates the service', async () => {
  const server = http.createServer();
  const service = await start(server);
  server.close();
  await expect(service.awaitTerminated()).resolves.toBeUndefined();
});

test('refuses an application in place of its server', () => {
  for (const app of [express(), fastify(), undefined]) {
    expectRefusal(() => new HttpServerService(app, LOOPBACK), 'ERR_INVALID_TYPE', 'createServer(app)');
  }
});

test.each([
  [{ port: '8080' }, 'ERR_INVALID_TYPE', 'port must be a number, got "8080"'],
  [{ port: NaN }, 'ERR_INVALID_VALUE', 'port must be an integer from 0 to 65535'],
  [{ host: 1 }, 'ERR_INVALID_TYPE', 'host must be a string'],
  [{ host: '' }, 'ERR_INVALID_VALUE', 'host must not be empty'],
  [{ hostname: 'a' }, 'ERR_INVALID_TYPE', 'got "hostname"'],
  [{ port: undefined }, 'ERR_INVALID_TYPE', 'one of port, path and fd, got none'],
  [{ path: 'a' }, 'ERR_INVALID_TYPE', 'got port and path'],
  [{ port: undefined, fd: 3 }, 'ERR_INVALID_TYPE', 'host goes only with port, got it with fd'],
  [{ port: undefined, host: undefined, path: '' }, 'ERR_INVALID_VALUE', 'path must not be empty'],
  [{ port: undefined, host: undefined, fd: -1 }, 'ERR_INVALID_VALUE', 'fd must be an integer'],
  [{ idleGrace: NaN }, 'ERR_INVALID_VALUE', 'idleGrace must be 0 or more'],
  [{ listen: true }, 'ERR_INVALID_TYPE', 'listen must be a function'],
  [{ close: true }, 'ERR_INVALID_TYPE', 'close must be a function'],
  [{ name: 1 }, 'ERR_INVALID_TYPE', 'name must be a string'],
  [{ drainTimeout: -1 }, 'ERR_INVALID_VALUE', 'drainTimeout must be 0 or more'],
])('refuses %o', (options, code, message) => {
  expectRefusal(() => new HttpServerService(http.createServer(), { ...LOOPBACK, ...options }), code, message);
});
