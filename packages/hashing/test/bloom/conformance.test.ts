import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bloomItems, flags } from '../../../../conformance/hashing/bloom-items';
import { readAnswers } from '../../../../conformance/read-answers';
import * as hashing from '../../src';

const { BloomFilter, integerFunnel } = hashing;

test("filters have Guava's size, and differ from 31.1's hash count only when tiny", () => {
  const differing = [];
  for (const { insertions, fpp, byteLength, hashCountIn31 } of readAnswers('hashing/bloom-shapes')) {
    const bytes = BloomFilter.create(integerFunnel(), insertions, fpp).toBytes();
    expect([bytes.length, bytes[1]]).toEqual([byteLength, Math.max(1, Math.round(-Math.log2(fpp)))]);
    if (bytes[1] !== hashCountIn31) differing.push(insertions);
  }
  expect(differing).toContain(1);
  expect(Math.max(...differing)).toBeLessThan(64);
});

describe.each(readAnswers('hashing/bloom-filters'))(
  '$puts $items items, sized for $insertions, strategy $strategy',
  (row) => {
    const { funnel, item } = bloomItems(hashing).get(row.items);

    function expectGuavasAnswers(filter) {
      expect(flags(0, row.puts, (n) => filter.mightContain(item(n)))).not.toContain('0');
      expect(flags(row.puts, row.contains.length, (n) => filter.mightContain(item(n)))).toBe(row.contains);
      expect(filter.approximateElementCount()).toBe(row.count);
      expect(filter.expectedFpp() / row.expectedFpp).toBeCloseTo(1, 7);
      expect(createHash('sha256').update(filter.toBytes()).digest('hex')).toBe(row.sha256);
    }

    test('we set the bits that Guava sets', () => {
      let filter = BloomFilter.create(funnel, row.insertions, row.fpp);
      if (row.strategy === 0) filter = BloomFilter.fromBytes(filter.toBytes().fill(0, 0, 1), funnel);
      expect(flags(0, row.puts, (n) => filter.put(item(n))).slice(0, row.changed.length)).toBe(row.changed);
      expectGuavasAnswers(filter);
    });

    if (row.bytes !== null) {
      test('we read what Guava wrote', () => {
        expectGuavasAnswers(BloomFilter.fromBytes(Buffer.from(row.bytes, 'hex'), funnel));
      });
    }
  },
);
