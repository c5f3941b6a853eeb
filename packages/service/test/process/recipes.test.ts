// The manual's recipes, as it spells them but on a free port, under real clients and a real signal.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { typeErrors } from '../../../../test/support/type-errors';
import { scratchProject, startProgram } from '../support/programs';

const manual = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const recipes = new Map(
  Array.from(manual.matchAll(/^### (\S+)[^#]*?^```typescript\n(.*?)^```$/gms), ([, name, code]) => [
    name,
    code,
  ]),
);

async function start(name) {
  const source = recipes
    .get(name)
    .replace('port: 8080', 'port: 0, drainTimeout: 600_000')
    .replace(
      'await runUntilSignal',
      "http.addListener({ running: () => console.log('port ' + http.address.port) });$&",
    );
  const program = startProgram(
    [process.execPath],
    scratchProject(),
    transformSync(source, { loader: 'ts' }).code,
  );
  const host = `127.0.0.1:${await program.port()}`;
  async function stop() {
    program.child.kill('SIGTERM');
    const { stdout, ...rest } = await program.ended;
    expect(rest).toEqual({ code: 0, stderr: '' });
    return stdout;
  }
  return { host, stop };
}

test('they compile', () => {
  expect([...recipes.keys()]).toEqual(['Express', 'Fastify', 'ws', 'socket.io', 'Server-sent']);
  const sources = Object.fromEntries(
    [...recipes].map(([name, code]) => [`packages/service/${name}.mts`, code]),
  );
  expect(typeErrors(sources, { libs: ['esnext'], types: ['node'], skipLibCheck: true })).toBe('');
});

test('Express finishes the work that it accepted', async () => {
  const { host, stop } = await start('Express');
  expect((await fetch(`http://${host}/readyz`)).status).toBe(200);
  expect((await fetch(`http://${host}/orders`, { method: 'POST' })).status).toBe(202);
  expect(await stop()).toMatch(/receipt sent\nstore closed\n$/);
});

test.each([
  ['Fastify', '/echo', 1005, /listening.*draining\ndrained\n$/s],
  ['ws', '', 1001, /^port \d+\n$/],
])('%s closes its WebSockets with a handshake', async (name, path, code, printed) => {
  const { host, stop } = await start(name);
  const socket = new WebSocket(`ws://${host}${path}`);
  await once(socket, 'open');
  socket.send('hello');
  expect(String((await once(socket, 'message'))[0])).toBe('hello');
  const [[closedWith], stdout] = await Promise.all([once(socket, 'close'), stop()]);
  expect([closedWith, stdout]).toEqual([code, expect.stringMatching(printed)]);
});

test.each(['polling', 'websocket'])(
  'socket.io lets a client on %s go so that it will reconnect',
  async (transport) => {
    const { host, stop } = await start('socket.io');
    const socket = io(`http://${host}`, {
      transports: [transport],
      reconnectionDelay: 600_000,
      reconnectionDelayMax: 600_000,
    });
    onTestFinished(() => socket.close());
    await once(socket, 'welcome');
    const [[reason]] = await Promise.all([once(socket, 'disconnect'), stop()]);
    expect([reason, socket.active]).toEqual([expect.stringMatching(/^transport /), true]);
  },
);

test('server-sent events end whole', async () => {
  const { host, stop } = await start('Server-sent');
  const response = await fetch(`http://${host}`);
  const [events] = await Promise.all([response.text(), stop()]);
  expect(events).toBe('data: hello\n\n');
});
