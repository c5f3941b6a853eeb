import { farmHashFingerprint64 } from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk, keys, KEYS } from './inputs';

const farm = farmHashFingerprint64();

/** One byte short, because farmhash-modern 1.1 disagrees with Guava at multiples of 64 bytes from 128 up. */
const oddBulk = bulk.subarray(1);

export const farmHashCases: readonly BenchCase[] = [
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
];
