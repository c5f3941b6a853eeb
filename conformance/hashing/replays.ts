import * as hashing from '@psidium/hashing';
import { replay, type Answers, type Replay } from '../replay';
import { seededBytes } from '../../scripts/seeded';

const KERNEL_TABLE = [
  'adler32',
  'crc32',
  'crc32c',
  'farmHashFingerprint64',
  'fingerprint2011',
  'murmur3_128',
  'murmur3_32_fixed',
  'sipHash24',
] as const;
const DIGEST_TABLE = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'] as const;

type Name = (typeof KERNEL_TABLE | typeof DIGEST_TABLE)[number];

function hashesOfBytes(table: string, names: readonly Name[]): Replay {
  return replay(table, (row: { length: number } & Record<Name, string>): Answers => {
    const bytes = seededBytes(row.length);
    return [names.map((name) => hashing[name]().hashBytes(bytes)), names.map((name) => row[name])];
  });
}

export const replays: readonly Replay[] = [
  hashesOfBytes('hashing/kernels', KERNEL_TABLE),
  hashesOfBytes('hashing/digests', DIGEST_TABLE),
  replay('hashing/consistent-hash', (row: { input: string; buckets: number; ofLong: number }) => [
    hashing.consistentHash(BigInt(row.input), row.buckets),
    row.ofLong,
  ]),
  replay('hashing/rendezvous', (row: { servers: [string, number][]; key: string; ranking: string[] }) => [
    hashing.RendezvousHash.from(row.servers).serversFor(row.key, row.servers.length),
    row.ranking,
  ]),
  replay('hashing/legacy-murmur', (row: { seed: number; text: string; hashString: string }) => [
    hashing.murmur3_32(row.seed).hashString(row.text),
    row.hashString,
  ]),
  replay('hashing/digest-names', (row: { name: string; digest: string | null }) => [
    row.digest &&
      hashing.HashGenerator.getHashFactory(16, 16, row.name).hash('clé').toString(16).padStart(32, '0'),
    row.digest?.slice(0, 32) ?? null,
  ]),
  replay('hashing/iceberg', (row: { type: 'date'; value: string; hash: number }) => [
    hashing.icebergBucket(row, 2 ** 30),
    row.hash & (2 ** 30 - 1),
  ]),
  replay(
    'hashing-peers/xxhash',
    (row: { length: number; seed: string; xxHash32: string; xxh3_128: string }) => {
      const seed = BigInt(row.seed);
      const functions = [hashing.xxHash32(Number(seed & 0xffffffffn)), hashing.xxh3_128(seed)];
      return [
        functions.map((fn) => fn.hashBytes(seededBytes(row.length)).reversed()),
        [row.xxHash32, row.xxh3_128],
      ];
    },
  ),
];
