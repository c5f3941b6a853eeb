import * as zlib from 'node:zlib';
import { crc32, crc32c, crc64Nvme } from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk, BULK } from './inputs';

const CASTAGNOLI = 0x82f63b78;

export const checksumCases: readonly BenchCase[] = [
  {
    name: 'CRC32C bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const peer = await (await import('hash-wasm')).createCRC32(CASTAGNOLI);
      const native = await import('@node-rs/crc32');
      return {
        ours: () => crc32c().hashBytes(bulk).asUint32(),
        peers: [
          { name: 'hash-wasm', target: 1.3, run: () => parseInt(peer.init().update(bulk).digest(), 16) },
          { name: '@node-rs/crc32 (native)', run: () => native.crc32c(bulk) },
        ],
      };
    },
  },
  {
    name: 'CRC32 bulk',
    batch: BULK,
    setUp: () => ({
      ours: () => crc32().hashBytes(bulk).asUint32(),
      peers: [{ name: 'node:zlib', target: 0.95, run: () => zlib.crc32(bulk) }],
    }),
  },
  {
    name: 'CRC64 bulk',
    batch: BULK,
    async setUp(): Promise<Contest> {
      const { Crc64Nvme } = await import('@aws-sdk/crc64-nvme');
      const run = (): Promise<Uint8Array> => {
        const peer = new Crc64Nvme();
        peer.update(bulk);
        return peer.digest();
      };
      return {
        ours: () => crc64Nvme().hashBytes(bulk).reversed().asBytes(),
        peers: [{ name: '@aws-sdk/crc64-nvme', target: 5, run }],
      };
    },
  },
];
