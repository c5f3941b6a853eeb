import { xxh3_128, xxh3_64, xxHash32, xxHash64 } from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk, BULK, keys, KEYS, makeTexts } from './inputs';

const xx64 = xxHash64();
const xxh3 = xxh3_64();

function textCase(name: string, count: number, length: number, accent?: string): BenchCase {
  return {
    name: `xxHash64 text, ${name}`,
    batch: { operations: count },
    async setUp(): Promise<Contest> {
      const peer = await (await import('xxhash-wasm')).default();
      const texts = makeTexts(count, length, accent);
      return {
        ours: () => texts.map((text) => xx64.hashString(text).asUint64()),
        peers: [{ name: 'xxhash-wasm', target: 1, run: () => texts.map((text) => peer.h64(text)) }],
      };
    },
  };
}

export const xxHashCases: readonly BenchCase[] = [
  textCase('200 characters', 1024, 200),
  textCase('a non-ASCII key', 4096, 16, 'ж'),
  textCase('1 MB', 1, 1_000_000),
  textCase('1 MB, not ASCII', 1, 1_000_000, 'ж'),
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
    name: 'XXH3-128 bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const peer = await (await import('hash-wasm')).createXXHash128();
      return {
        ours: () => xxh3_128().hashBytes(bulk).reversed().toString(),
        peers: [{ name: 'hash-wasm', target: 1.5, run: () => peer.init().update(bulk).digest() }],
      };
    },
  },
  {
    name: 'xxHash32 bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const peer = await (await import('xxhash-wasm')).default();
      return {
        ours: () => xxHash32().hashBytes(bulk).asUint32(),
        peers: [{ name: 'xxhash-wasm', run: () => peer.h32Raw(bulk) }],
      };
    },
  },
];
