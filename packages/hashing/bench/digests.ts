import { createHash, createHmac, hash } from 'node:crypto';
import { hmacSha256, sha256 } from '@psidium/hashing';
import type { BenchCase } from '../../../scripts/bench/case';
import { bulk, BULK, keys, KEYS } from './inputs';

const SECRET = 'a signing secret of 32 bytes....';
const signer = hmacSha256(SECRET);

const createHmacPeer = {
  name: 'node:crypto `createHmac`',
  target: 1,
  run: (): string[] => keys.map((key) => createHmac('sha256', SECRET).update(key).digest('hex')),
};

export const digestCases: readonly BenchCase[] = [
  {
    name: 'SHA-256 key, as hex',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => sha256().hashString(key).toString()),
      peers: [
        { name: 'node:crypto `hash`', target: 0.7, run: () => keys.map((key) => hash('sha256', key)) },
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
  {
    name: 'HMAC-SHA-256 key, as hex',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => signer.hashString(key).toString()),
      peers: [createHmacPeer],
    }),
  },
  {
    name: 'HMAC-SHA-256 key, as hex, factory in the loop',
    batch: KEYS,
    setUp: () => ({
      ours: () => keys.map((key) => hmacSha256(SECRET).hashString(key).toString()),
      peers: [createHmacPeer],
    }),
  },
];
