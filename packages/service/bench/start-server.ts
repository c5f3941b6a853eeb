import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import type { Contender } from './server';

/** Runs `server.ts` in a process of its own, with no loader in it, which would add to its time to exit. */
export async function startServer(contender: Contender): Promise<{ child: ChildProcess; port: number }> {
  const { code } = transformSync(readFileSync(new URL('server.ts', import.meta.url), 'utf8'), {
    loader: 'ts',
  });
  const child = spawn(process.execPath, ['--input-type=module', '--eval', code, contender], {
    cwd: import.meta.dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  const [line] = (await once(child.stdout, 'data')) as [Buffer];
  child.stdout.destroy();
  return { child, port: Number(String(line)) };
}
