import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { seededBytes } from '../../../../scripts/seeded';
import {
  fingerprint2011,
  murmur3_128,
  murmur3_32_fixed,
  sequentialFunnel,
  sipHash24,
  stringFunnel,
} from '../../src';
import { FUNCTIONS, hashInPieces } from '../support/functions';

describe.each(['kernels', 'digests'])("Guava's %s", (table) => {
  const rows = readAnswers(`hashing/${table}`);
  const names = Object.keys(rows[0]).filter((column) => column !== 'length');

  test.each(names)('%s agrees at every length, whole and in pieces', (name) => {
    for (const row of rows) {
      const bytes = seededBytes(row.length);
      expect(FUNCTIONS[name].hashBytes(bytes).toString(), `${row.length} whole`).toBe(row[name]);
      for (const sizes of [[7, 61], [2049], [3000, 40_000]]) {
        expect(hashInPieces(FUNCTIONS[name], bytes, sizes).toString(), `${row.length} by ${sizes}`).toBe(
          row[name],
        );
      }
    }
  });
});

test('seeds and keys agree with Guava', () => {
  for (const { length, seed, k0, k1, murmur32, murmur128, sip } of readAnswers('hashing/seeds')) {
    const bytes = seededBytes(length);
    expect(murmur3_32_fixed(seed).hashBytes(bytes).toString()).toBe(murmur32);
    expect(murmur3_128(seed).hashBytes(bytes).toString()).toBe(murmur128);
    expect(sipHash24(BigInt(k0), BigInt(k1)).hashBytes(bytes).toString()).toBe(sip);
  }
});

test.each(readAnswers('hashing/shortcuts'))(
  '$function hashes an int, a long, text and an object as Guava does',
  (row) => {
    const fn = FUNCTIONS[row.function];
    const funnel = sequentialFunnel(stringFunnel('utf-16'));
    expect(fn.bits()).toBe(row.bits);
    expect(fn.hashInt(row.int).toString()).toBe(row.hashInt);
    expect(fn.hashLong(BigInt(row.long)).toString()).toBe(row.hashLong);
    expect(fn.hashString(row.text).toString()).toBe(row.hashString);
    expect(fn.hashObject(row.text, stringFunnel()).toString()).toBe(row.hashString);
    expect(fn.hashObject([row.text, '', row.text], funnel).toString()).toBe(row.sequence);
  },
);

test.each(readAnswers('hashing/past-2-gib'))('$function agrees with Guava past 2 GiB', (row) => {
  const chunk = seededBytes(row.length);
  const hasher = FUNCTIONS[row.function].newHasher();
  for (let count = 0; count < row.repeats; count++) hasher.putBytes(chunk);
  expect(hasher.hash().toString()).toBe(row.hash);
});

test('fingerprint2011 steps around 0 and 1 as Guava does', () => {
  for (const { bytes, fingerprint } of readAnswers('hashing/reserved-fingerprints')) {
    expect(fingerprint2011().hashBytes(Buffer.from(bytes, 'hex')).asLong()).toBe(BigInt(fingerprint));
  }
});
