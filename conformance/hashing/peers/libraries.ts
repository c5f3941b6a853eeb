// Questions for the C libraries, each put through a small program in this folder.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Table } from './table';

type Ask = (args: readonly string[], lines: readonly string[]) => string[];
type Server = readonly [host: string, port: number, weight: number];

function compile(name: string, library: string, scratch: string): Ask {
  const program = join(scratch, name);
  execFileSync('cc', [join(import.meta.dirname, `${name}.c`), '-o', program, `-l${library}`]);
  return (args, lines) =>
    execFileSync(program, args, { input: `${lines.join('\n')}\n`, encoding: 'utf8' })
      .trimEnd()
      .split('\n');
}

function range(length: number): number[] {
  return [...Array(length).keys()];
}

export function askXxHash(scratch: string): Table {
  const seeds = [0n, 1n, 0x80000000n, 0x9e3779b185ebca8dn, 2n ** 64n - 1n];
  const edges = [512, 1024, 1088, 2048, 32768, 33024, 65792].flatMap((edge) => [edge - 1, edge, edge + 1]);
  const questions = [...range(260), ...edges].map((length, at) => [length, String(seeds[at % seeds.length])]);
  const answers = compile(
    'xxhash',
    'xxhash',
    scratch,
  )(
    [],
    questions.map((question) => question.join(' ')),
  );
  return [
    ['length', 'seed', 'xxHash32', 'xxHash64', 'xxh3_64', 'xxh3_128'],
    ...answers.map((line, at) => [...(questions[at] ?? []), ...line.split(' ')]),
  ];
}

export function askLibrdkafka(scratch: string): Table {
  const ask = compile('kafka', 'rdkafka', scratch);
  const keys = ['a', 'clé', 'ripe 🥝', 'lone \ud800', 'x'.repeat(200), ...range(15).map((n) => `user:${n}`)];
  const rows = [1, 2, 7, 12, 100].flatMap((partitions) =>
    ask([String(partitions)], keys).map((partition, at) => [keys[at], partitions, Number(partition)]),
  );
  return [['key', 'partitions', 'partition'], ...rows];
}

/** Each row gives the index of the server for the keys `clé:0`, `clé:1` and so on. */
export function askLibmemcached(scratch: string): Table {
  const ask = compile('ketama', 'memcached', scratch);
  const keys = range(400).map((n) => `clé:${n}`);
  const pool = (size: number, weightOf: (n: number) => number): Server[] =>
    range(size).map((n) => [`192.0.2.${n}`, n % 3 === 2 ? 11212 : 11211, weightOf(n)]);
  // These two share a point, which some of the keys fall on.
  const tied: Server[] = [
    ['cache-517', 11211, 1],
    ['cache-1376', 11211, 1],
  ];
  const pools: Server[][] = [
    // At 25, 47 and 100, rounding costs each server four points.
    ...[1, 2, 3, 7, 25, 47, 100].map((size) => pool(size, () => 1)),
    ...[2, 5, 12, 30].map((size) => pool(size, (n) => 1 + ((n * n) % 7))),
    pool(3, (n) => 1000 ** n),
    pool(4, (n) => 0xffffffff - n * 1e9),
    [
      ['::1', 11211, 1],
      ['2001:db8::1', 11212, 2],
      ['Cache.example.org', 80, 1],
    ],
    tied,
    [...tied].reverse(),
  ];
  const rows = pools.map((servers) => [
    servers.map(([host, port, weight]) => [`${host}:${port}`, weight]),
    ask(servers.flat().map(String), keys).map(Number),
  ]);
  return [['servers', 'owners'], ...rows];
}
