import { isDeepStrictEqual } from 'node:util';
import { murmur3_128, murmur3_32_fixed, type HashCode } from '@psidium/hashing';
import murmurhash from 'murmurhash';
import murmurhashJs from 'murmurhash-js';
import murmurhash3js from 'murmurhash3js';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk, BULK, keys, KEYS } from './inputs';

const murmur32 = murmur3_32_fixed();
const murmur128 = murmur3_128();

/** murmurhash3js prints each half of the hash as a number, so its bytes are reversed. */
function agreesWithMurmurhash3js(ours: unknown, theirs: unknown): boolean {
  const swapped = (ours as (HashCode | string)[]).map((code) => Buffer.from(code.toString(), 'hex').swap64());
  return isDeepStrictEqual(
    swapped.map((bytes) => bytes.toString('hex')),
    theirs,
  );
}

const murmurhash3jsPeer = {
  name: 'murmurhash3js',
  run: (): string[] => keys.map((key) => murmurhash3js.x64.hash128(key)),
  agrees: agreesWithMurmurhash3js,
};

export const murmurCases: readonly BenchCase[] = [
  {
    name: 'murmur3_32 key',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => murmur32.hashString(key).asUint32()),
      peers: [
        { name: 'murmurhash-js', target: 1.5, run: () => keys.map((key) => murmurhashJs.murmur3(key, 0)) },
      ],
    }),
  },
  {
    name: 'murmur3_32 key, factory in the loop',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => murmur3_32_fixed().hashString(key).asUint32()),
      peers: [
        { name: 'murmurhash-js', target: 1.4, run: () => keys.map((key) => murmurhashJs.murmur3(key, 0)) },
      ],
    }),
  },
  {
    name: 'murmur3_32 key, seeded factory in the loop',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => murmur3_32_fixed(42).hashString(key).asUint32()),
      peers: [
        {
          name: 'murmurhash-js',
          target: 1.3,
          run: () => keys.map((key) => murmurhashJs.murmur3(key, 42)),
        },
      ],
    }),
  },
  {
    name: 'murmur3_32 bulk',
    batch: BULK,
    setUp: () => ({
      ours: () => murmur32.hashBytes(bulk).asUint32(),
      peers: [{ name: 'murmurhash', target: 4, run: () => murmurhash.v3(bulk, 0) }],
    }),
  },
  {
    name: 'murmur3_128 key',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => murmur128.hashString(key)),
      peers: [{ ...murmurhash3jsPeer, target: 30 }],
    }),
  },
  {
    name: 'murmur3_128 key, as hex',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => murmur128.hashString(key).toString()),
      peers: [murmurhash3jsPeer],
    }),
  },
];

/** The same case on the plain TypeScript path, which has no targets. The peers here are plain JavaScript too. */
export function withoutWebAssembly(benchCase: BenchCase): BenchCase {
  return {
    name: `${benchCase.name}, no WebAssembly`,
    batch: benchCase.batch,
    async setUp(): Promise<Contest> {
      const { ours, peers } = await benchCase.setUp();
      Reflect.deleteProperty(globalThis, 'WebAssembly');
      if (murmur32.backend !== 'js' || murmur128.backend !== 'js')
        throw new Error('WebAssembly is still in use');
      return { ours, peers: peers.map((peer) => ({ ...peer, target: undefined })) };
    },
  };
}
