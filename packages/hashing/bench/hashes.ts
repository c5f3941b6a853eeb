import { createHash, hash } from 'node:crypto';
import { farmHashFingerprint64, sha256, xxh3_64, xxHash64 } from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk, BULK, keys, KEYS } from './inputs';

const farm = farmHashFingerprint64();
const xx64 = xxHash64();
const xxh3 = xxh3_64();

/** One byte short, because farmhash-modern 1.1 disagrees with Guava at multiples of 64 bytes from 128 up. */
const oddBulk = bulk.subarray(1);

export const hashCases: readonly BenchCase[] = [
  {
    name: 'FarmHash key',
    batch: KEYS,
    async setUp(): Promise<Contest> {
      const { fingerprint64 } = await import('farmhash-modern');
      return {
        ours: () => keys.map((key) => farm.hashString(key).asUint64()),
        peers: [{ name: 'farmhash-modern', target: 8, run: () => keys.map((key) => fingerprint64(key)) }],
      };
    },
  },
  {
    name: 'FarmHash bulk',
    batch: { bytes: oddBulk.length },
    async setUp(): Promise<Contest> {
      const { fingerprint64 } = await import('farmhash-modern');
      return {
        ours: () => farm.hashBytes(oddBulk).asUint64(),
        peers: [{ name: 'farmhash-modern', target: 1, run: () => fingerprint64(oddBulk) }],
      };
    },
  },
  {
    name: 'xxHash64 key',
    batch: KEYS,
    async setUp(): Promise<Contest> {
      const peer = await (await import('xxhash-wasm')).default();
      return {
        ours: () => keys.map((key) => xx64.hashString(key).asUint64()),
        peers: [{ name: 'xxhash-wasm', target: 1, run: () => keys.map((key) => peer.h64(key)) }],
      };
    },
  },
  {
    name: 'xxHash64 bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const peer = await (await import('xxhash-wasm')).default();
      return {
        ours: () => xx64.hashBytes(bulk).asUint64(),
        peers: [{ name: 'xxhash-wasm', target: 1, run: () => peer.h64Raw(bulk) }],
      };
    },
  },
  {
    name: 'XXH3 bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const peer = await (await import('hash-wasm')).createXXHash3();
      const native = (await import('@node-rs/xxhash')).xxh3;
      return {
        ours: () => xxh3.hashBytes(bulk).asUint64(),
        peers: [
          { name: 'hash-wasm', target: 1.5, run: () => BigInt(`0x${peer.init().update(bulk).digest()}`) },
          { name: '@node-rs/xxhash (native)', run: () => native.xxh64(bulk) },
        ],
      };
    },
  },
  {
    name: 'SHA-256 key, as hex',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => sha256().hashString(key).toString()),
      peers: [
        { name: 'node:crypto `hash`', run: () => keys.map((key) => hash('sha256', key)) },
        {
          name: 'node:crypto `createHash`',
          run: () => keys.map((key) => createHash('sha256').update(key).digest('hex')),
        },
      ],
    }),
  },
  {
    name: 'SHA-256 bulk',
    batch: BULK,
    setUp: () => ({
      ours: () => sha256().hashBytes(bulk).toString(),
      peers: [{ name: 'node:crypto', target: 0.95, run: () => hash('sha256', bulk) }],
    }),
  },
];
