// What must hold in a real process on every runtime. No deadline passes unless a test is of it, so a wait in vain hangs.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stopUnderLoad } from '../../bench/pooled-load';
import { makeCertificate } from './certificate';
import { rawClient, startProgram, withPrelude } from './programs';

const GET = 'GET / HTTP/1.1\r\nHost: a\r\n\r\n';
const POST = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 1\r\n\r\nx';
const CLEAN = { code: 0, stderr: '' };
const { key, cert } = makeCertificate();
const TLS = JSON.stringify({ key: String(key), cert: String(cert) });

/** @param setUp gives the runtime's command, and a directory in which the package and its peers can be imported */
export function testShutdowns(runtime, setUp) {
  const start = async (source) => startProgram(...(await setUp()), withPrelude(source));

  describe('no request is lost', () => {
    test.each([0, 2])('from pooled clients, with %d ms of lag', async (lag) => {
      const { child, port, ended } = await start(`
        serve(createServer((ask, reply) => ask.resume().on('end', () => reply.end('ok'))), {}, { delay: 500 });`);
      const stop = () => (child.kill('SIGTERM'), ended);
      const { sent, lost } = await stopUnderLoad({ port: await port(), lag, seed: 1, stop });
      expect([sent >= 20, lost]).toEqual([true, 0]);
      expect(await ended).toMatchObject(CLEAN);
    });

    test('in the delay, where each answer says close', async () => {
      const { child, port, printed } = await start(`
        serve(createServer((_, reply) => reply.end('ok')), {}, { delay: 600_000 });
        process.on('SIGTERM', () => log('signal'));`);
      const client = await rawClient(await port(), GET);
      await client.received(/ok$/);
      child.kill('SIGTERM');
      await printed(/signal/);
      client.socket.write(POST);
      expect(await client.closed).toMatch(/keep-alive.*ok.*Connection: close.*ok$/s);
    });

    test('that follows a stream which ended in the drain', async () => {
      const { port, stop, ended } = await start(`
        serve(createServer((ask, reply) => {
          if (ask.method === 'POST') return reply.end('posted');
          reply.write('begun');
          http.addListener({ stopping: () => setTimeout(() => reply.end(), 20) });
        }), { idleGrace: 600_000 });`);
      const client = await rawClient(await port(), GET);
      await client.received(/begun/);
      await stop();
      await client.received(/0\r\n\r\n$/);
      await new Promise((resolve) => setTimeout(resolve, 20));
      client.socket.write(POST);
      expect(await client.closed).toMatch(/posted$/);
      expect(await ended).toMatchObject(CLEAN);
    });

    test('from the accept queue of a blocked process', async () => {
      const { child, dir, port, printed, ended } = await start(`
        import { existsSync, writeSync } from 'node:fs';
        serve(createServer((ask, reply) => {
          if (ask.method === 'GET') writeSync(1, 'blocked');
          while (!existsSync('go-' + process.pid)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
          reply.setHeader('connection', 'close').end('ok');
        }));`);
      const clients = [await rawClient(await port(), GET)];
      await printed(/blocked/);
      while (clients.length <= 20) clients.push(await rawClient(await port(), POST));
      child.kill('SIGTERM');
      writeFileSync(join(dir, `go-${child.pid}`), '');
      for (const client of clients) expect(await client.closed).toMatch(/ok$/);
      expect(await ended).toMatchObject(CLEAN);
    });

    test.each([
      ['a stop', ''],
      [
        "socket.io's close",
        'const io = new Server(server); http.addListener({ stopping: () => io.close() });',
      ],
    ])('nor the end of a 30 MB download, to %s', async (_, more) => {
      const { port, printed, stop, ended } = await start(`
        import { Server } from 'socket.io';
        const server = createServer((_, reply) => (reply.end(new Uint8Array(30e6).fill(120)), log('sent')));
        serve(server);
        ${more}`);
      const client = await rawClient(await port());
      client.socket.pause().write(GET);
      await printed(/sent/);
      await stop();
      await new Promise((resolve) => setTimeout(resolve, 100));
      client.socket.resume();
      expect((await client.closed).split('\r\n\r\n')[1].length).toBe(30e6);
      expect(await ended).toMatchObject(CLEAN);
    });

    // Bun closes a connection in native code if its client asked for that, as the manual says.
    test.each(runtime === 'Bun' ? ['keep-alive'] : ['keep-alive', 'close'])(
      'nor a 401 during an 8 MB upload that asked for %s',
      async (connection) => {
        const { port, printed, stop, ended } = await start(`
        serve(createServer((_, reply) => {
          const refuse = () => reply.writeHead(401).end('no', () => log('refused'));
          http.addListener({ stopping: () => setTimeout(refuse, 50) });
          log('asked');
        }));`);
        const head = `POST / HTTP/1.1\r\nHost: a\r\nConnection: ${connection}\r\nContent-Length: 8000000\r\n\r\n`;
        const client = await rawClient(await port(), head);
        // As most blocking clients do, it reads only once it has sent everything.
        client.socket.pause().allowHalfOpen = true;
        await printed(/asked/);
        await stop();
        await printed(/refused/);
        expect(await new Promise((resolve) => client.socket.write(Buffer.alloc(8e6), resolve))).toBeFalsy();
        client.socket.resume();
        expect(await client.received(/no/)).toMatch(/^HTTP\/1.1 401/);
        client.socket.end();
        expect(await ended).toMatchObject(CLEAN);
      },
    );

    test('over TLS', async () => {
      const { port, printed, stop, ended } = await start(`
        import https from 'node:https';
        serve(https.createServer(${TLS}, (_, reply) => {
          http.addListener({ stopping: () => setTimeout(() => reply.end('ok'), 1300) });
          log('asked');
        }));`);
      const call = once(https.get({ host: '127.0.0.1', port: await port(), ca: cert }), 'response');
      await printed(/asked/);
      await stop();
      expect(await text((await call)[0])).toBe('ok');
      expect(await ended).toMatchObject(CLEAN);
    });

    test.each([
      ['http', 'createServer('],
      ['https', `createSecureServer(${TLS}, `],
    ])('over HTTP/2 and %s, which has a GOAWAY', async (scheme, create) => {
      const { port, printed, stop, ended } = await start(`
        import http2 from 'node:http2';
        serve(http2.${create}(ask, reply) => {
          log('asked');
          ask.resume().on('end', () => reply.end('ok'));
        }));`);
      const session = http2.connect(`${scheme}://127.0.0.1:${await port()}`, { ca: cert });
      onTestFinished(() => session.destroy());
      const stream = session.request({ ':method': 'POST' });
      await printed(/asked/);
      await Promise.all([stop(), once(session, 'goaway')]);
      expect(await text(stream.end())).toBe('ok');
      expect(await ended).toMatchObject(CLEAN);
    });
  });

  test.each([
    ['nothing', '', ''],
    ["half of a request's headers", GET.slice(0, 20), ''],
    ['a request that Node answers with 417', 'GET / HTTP/1.1\r\nHost: a\r\nExpect: tea\r\n\r\n', '417'],
  ])('the drain ends by itself with a client that has sent %s', async (_, sent, answer) => {
    const { port, stop, ended } = await start(`serve(createServer((_, reply) => reply.end()));`);
    const client = await rawClient(await port(), sent);
    expect(await client.received(new RegExp(answer))).toContain(answer);
    await stop();
    expect(await ended).toMatchObject(CLEAN);
  });

  test('the drain ends by itself with a busy client and a handler that asks for keep-alive', async () => {
    const { port, stop, ended } = await start(`
      serve(createServer((_, reply) => reply.writeHead(200, { Connection: 'keep-alive' }).end()), { idleGrace: 600_000 });`);
    const to = { host: '127.0.0.1', port: await port(), agent: new Agent({ keepAlive: true }) };
    const ask = async () => {
      const [response] = await once(request(to).end(), 'response');
      await text(response);
      return response.headers.connection;
    };
    expect(await ask()).toBe('keep-alive');
    await stop();
    expect(await ask()).toBe('close');
    expect(await ended).toMatchObject(CLEAN);
  });

  test.each([
    ['whose client has left', 'await transfer(); reply.end();'],
    ['that answers 202 and tracks its work', 'reply.writeHead(202).end(); http.track(transfer());'],
  ])('the store outlasts a handler %s', async (_, handle) => {
    const { port, printed, stop, ended } = await start(`
      const stopped = () => new Promise((stopping) => http.addListener({ stopping }));
      const transfer = async () => (log('debit'), await stopped(), await sleep(500), log('credit'));
      serve(createServer(async (ask, reply) => { ask.socket.on('close', () => log('left')); ${handle} }));`);
    const client = await rawClient(await port(), POST);
    await printed(/debit/);
    client.socket.destroy();
    await printed(/left/);
    await stop();
    expect(await ended).toMatchObject({ ...CLEAN, stdout: expect.stringMatching(/credit\nstore closed\n$/) });
  });

  describe('the process ends', () => {
    const run = (hooks, options = '{ timeout: 200 }') => `
      manager = new ServiceManager([createService({ name: 'db', ${hooks} })]);
      manager.addListener({ healthy: () => log('healthy') });
      const running = runUntilSignal(manager, ${options});`;
    const INTERVAL = 'setInterval(() => {}, 1000);';

    test.each(['startUp', 'shutDown'])('with 1 if %s throws while an interval is running', async (hook) => {
      const { child, printed, ended } = await start(INTERVAL + run(`${hook}() { throw new Error('boom'); }`));
      if (hook === 'shutDown') await printed(/healthy/).then(() => child.kill('SIGTERM'));
      expect(await ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/boom.*held open by/s) });
    });

    test.each([
      ['a job has merely finished', 'run() {}', '{ timeout: 1 }', 0],
      ['forceExit is off', "run() { throw new Error('boom'); }", '{ timeout: 200, forceExit: false }', 1],
    ])('in its own time if %s', async (_, hooks, options, code) => {
      const { ended } = await start(
        `${run(hooks, options)} await running; await sleep(400); log('finished');`,
      );
      expect(await ended).toMatchObject({ code, stdout: expect.stringContaining('finished') });
    });

    test('with 1, its error and failing probes, if run throws and shutDown never settles', async () => {
      const { ended } = await start(`
        ${run("run() { throw new Error('boom'); }, shutDown: () => (setTimeout(probe), new Promise(() => {}))")}
        function probe() {
          for (const handler of [node.readinessHandler, node.livenessHandler])
            handler(manager)({}, { writeHead: log, end() {} });
        }`);
      const stderr = expect.stringMatching(/db failed.*boom.*did not stop/s);
      expect(await ended).toEqual({ code: 1, stdout: 'healthy\n503\n503\n', stderr });
    });

    test.each([
      ['an unhandled rejection', "Promise.reject(new Error('boom'))"],
      ['an uncaught exception', "setTimeout(() => { throw new Error('boom'); })"],
    ])('with 1, in order, after %s', async (what, fault) => {
      const { port, ended } = await start(`
        serve(createServer((_, reply) => {
          http.addListener({ stopping: () => setTimeout(() => reply.end('ok'), 20) });
          ${fault};
        }));`);
      expect(await (await rawClient(await port(), GET)).closed).toMatch(/ok$/);
      const stderr = expect.stringMatching(new RegExp(`^Stopping after ${what}:.*boom`, 's'));
      expect(await ended).toEqual({ code: 1, stdout: expect.stringMatching(/store closed\n$/), stderr });
    });

    test.each([
      ['unhandledRejection', "Promise.reject(new Error('boom'))"],
      ['uncaughtException', "setTimeout(() => { throw new Error('boom'); })"],
    ])("when the program's own %s handler says so", async (event, fault) => {
      const { ended } = await start(`
        ${run('', '{}')}
        process.once('${event}', () => setTimeout(() => (log(manager.isHealthy()), node.stopWithFailure(manager)), 20));
        ${fault};`);
      expect(await ended).toEqual({ code: 1, stdout: 'healthy\ntrue\n', stderr: '' });
    });

    test.each([
      ['SIGINT', "process.kill(worker.process.pid, 'SIGINT')", '0 true'],
      ['a failure', "worker.send('fail')", '1 false'],
    ])("in a cluster's worker, after %s", async (_, action, result) => {
      const { ended } = await start(`
        import cluster from 'node:cluster';
        if (cluster.isPrimary) {
          const worker = cluster.fork();
          worker.on('message', (message) => (message === 'up' ? ${action} : log(message)));
          worker.on('exit', (code) => log('exit ' + code + ' ' + worker.exitedAfterDisconnect));
        } else {
          const running = serve(createServer());
          process.on('message', () => node.stopWithFailure(manager));
          await manager.awaitHealthy();
          process.send('up');
          await running;
          await sleep(20);
          process.send('goodbye');
        }`);
      const { stdout, ...rest } = await ended;
      expect([stdout.trim().split('\n').slice(-2).sort(), rest]).toEqual([
        [`exit ${result}`, 'goodbye'],
        CLEAN,
      ]);
    });

    test('with 1, and says why, if the task of a worker thread throws and its shutDown never settles', async () => {
      const { ended } = await start(`
        import { isMainThread } from 'node:worker_threads';
        if (isMainThread) {
          const worker = new node.WorkerThreadService(new URL(import.meta.url), { name: 'indexer' });
          await runUntilSignal(new ServiceManager([worker]), { timeout: 200 });
        } else {
          node.runInWorker({ run() { throw new Error('boom'); }, shutDown: () => new Promise(() => {}) });
        }`);
      expect(await ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/indexer failed.*boom/s) });
    });

    test('with 1 if its port is in use, also with ws attached', async () => {
      const { ended } = await start(`
        import { WebSocketServer } from 'ws';
        const [first, server] = [createServer(), createServer()];
        await once(first.listen(0, '127.0.0.1'), 'listening');
        new WebSocketServer({ server });
        await serve(server, { port: first.address().port });
        log(http.state() + ' ' + http.failureCause.code);
        first.close();`);
      expect(await ended).toMatchObject({ code: 1, stdout: 'store closed\nFAILED EADDRINUSE\n' });
    });
  });
}
