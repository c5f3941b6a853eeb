import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { rawClient, scratchProject, withPrelude } from '../support/programs';
import { GET } from '../support/servers';

test('a server listens on a socket that its process inherited', async () => {
  const listener = createServer();
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const { port } = listener.address();
  const source = `serve(createServer((_, reply) => reply.end('ok')), { port: undefined, host: undefined, fd: 3 });`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', withPrelude(source)], {
    cwd: scratchProject(),
    stdio: ['ignore', 'pipe', 'inherit', listener._handle.fd],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  listener.close();
  expect(String((await once(child.stdout, 'data'))[0])).toBe(`port ${port}\n`);
  expect(await (await rawClient(port, GET)).received(/ok$/)).toMatch(/^HTTP\/1.1 200/);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
