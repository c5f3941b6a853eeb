import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Table } from './table';

/** Every text of up to `length` braces and letters. */
function bracings(length: number): string[] {
  return length === 0
    ? ['']
    : ['', ...bracings(length - 1).flatMap((rest) => ['{', '}', 'a'].map((first) => first + rest))];
}

const KEYS = [
  ...bracings(4),
  'foo',
  '{foo}.bar',
  'a{b}{c}',
  'a{}{c}',
  'a{{b}}c',
  'clé',
  '{é}🥝',
  'lone \ud800',
  'x'.repeat(300),
];

/** Asks a server of its own, which takes commands on a Unix socket and has its cluster bus on loopback. */
export async function askRedis(scratch: string): Promise<Table> {
  const socket = join(scratch, 'redis.sock');
  const settings = { port: '0', bind: '127.0.0.1', unixsocket: socket, 'cluster-enabled': 'yes', save: '' };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  const server = spawn('redis-server', args, { cwd: scratch, stdio: 'ignore' });
  const exited = once(server, 'exit');
  try {
    while (!existsSync(socket)) {
      if (server.exitCode !== null) throw new Error('redis-server did not start');
      await setTimeout(20);
    }
    const slotOf = (key: string): unknown =>
      JSON.parse(
        execFileSync('redis-cli', ['-s', socket, '-x', 'cluster', 'keyslot'], {
          input: key,
          encoding: 'utf8',
        }),
      );
    return [['key', 'slot'], ...KEYS.map((key) => [key, slotOf(key)])];
  } finally {
    server.kill();
    await exited;
  }
}
