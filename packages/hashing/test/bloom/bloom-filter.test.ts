import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { BloomFilter, integerFunnel, longFunnel, sequentialFunnel, stringFunnel } from '../../src';

function filterOf(items, insertions = 100, fpp = undefined) {
  const filter = BloomFilter.create(integerFunnel(), insertions, fpp);
  for (const item of items) filter.put(item);
  return filter;
}

test('a full filter is wrong about as often as was asked, 3% by default', () => {
  const filter = filterOf(Array(20_000).keys(), 20_000);
  const wrong = Array.from({ length: 20_000 }, (_, n) => -1 - n).filter((n) => filter.mightContain(n)).length;
  expect(wrong / 20_000).toBeCloseTo(0.03, 2);
  expect(filter.expectedFpp()).toBeCloseTo(0.03, 2);
  expect(filter.approximateElementCount() / 20_000).toBeCloseTo(1, 1);
});

test.each([
  [0, 0.03],
  [1, 0.03],
  [1n, 0.99],
])('a filter for %s items at %d works', (insertions, fpp) => {
  const filter = filterOf([], insertions, fpp);
  expect([filter.mightContain(7), filter.approximateElementCount(), filter.expectedFpp()]).toEqual([
    false,
    0,
    0,
  ]);
  expect([filter.put(7), filter.put(7), filter.mightContain(7)]).toEqual([true, false, true]);
});

test('a saturated filter says so', () => {
  const filter = filterOf(Array(1000).keys(), 1);
  expect([filter.approximateElementCount(), filter.expectedFpp()]).toEqual([Infinity, 1]);
});

test('putAll is the same as putting both lists, and a copy is its own filter', () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), fc.array(fc.integer()), (first, second) => {
      const original = filterOf(first);
      const other = filterOf(second);
      const merged = original.copy();
      merged.putAll(other);
      expect(merged).toEqual(filterOf([...first, ...second]));
      expect([original, other]).toEqual([filterOf(first), filterOf(second)]);
      expect(BloomFilter.fromBytes(merged.toBytes(), integerFunnel())).toEqual(merged);
    }),
  );
});

test('equals, toEqual and deepStrictEqual see the bits', () => {
  const filter = filterOf([1]);
  expect([
    filter.equals(filter),
    filter.equals(filterOf([1])),
    isDeepStrictEqual(filter, filterOf([1])),
  ]).toEqual([true, true, true]);
  for (const other of [filterOf([2]), filterOf([1], 1000), null]) {
    expect([filter.equals(other), isDeepStrictEqual(filter, other)]).toEqual([false, false]);
    expect(filter).not.toEqual(other);
  }
});

test('funnels that were made alike are compatible', () => {
  for (const make of [stringFunnel, () => stringFunnel('latin1'), () => sequentialFunnel(longFunnel())]) {
    expect(BloomFilter.create(make(), 10).isCompatible(BloomFilter.create(make(), 10))).toBe(true);
  }
});

test('putAll names what is incompatible, and changes nothing', () => {
  const filter = filterOf([1]);
  const withByte = (at, value) =>
    BloomFilter.fromBytes(
      filterOf([2])
        .toBytes()
        .fill(value, at, at + 1),
      integerFunnel(),
    );
  for (const [other, cause] of [
    [filter, 'it is this filter'],
    [filterOf([2], 1000), 'it has 7360 bits, not 768'],
    [withByte(1, 9), 'its hash count is 9, not 5'],
    [withByte(0, 0), 'its strategy is 0, not 1'],
    [BloomFilter.create(longFunnel(), 100), 'its funnel is a different function'],
  ]) {
    expect(filter.isCompatible(other)).toBe(false);
    expectRefusal(() => filter.putAll(other), 'ERR_INVALID_VALUE', cause);
  }
  expectRefusal(() => filter.putAll([2]), 'ERR_INVALID_TYPE', 'other must be a BloomFilter');
  expectRefusal(() => filter.put('2'), 'ERR_INVALID_TYPE', 'value must be a number');
  expect(filter).toEqual(filterOf([1]));
});

test('put is right about its own bits when the funnel uses the filter', () => {
  const filter = BloomFilter.create((n, into) => (n === 2 && filter.put(3), into.putInt(n % 2 ? n : 1)), 100);
  filter.put(1);
  expect(filter.put(2)).toBe(false);
});

test.each([
  [-1, 0.03, 'ERR_INVALID_VALUE', 'expectedInsertions must not be negative'],
  [1.5, 0.03, 'ERR_INVALID_VALUE', 'expectedInsertions'],
  [undefined, 0.03, 'ERR_INVALID_TYPE', 'expectedInsertions'],
  [10, 0, 'ERR_INVALID_VALUE', 'fpp must be above 0 and below 1'],
  [10, 1, 'ERR_INVALID_VALUE', 'fpp'],
  [10, NaN, 'ERR_INVALID_VALUE', 'fpp'],
  [10, '0.1', 'ERR_INVALID_TYPE', 'fpp'],
  [1.8e9, 0.01, 'ERR_LIMIT_EXCEEDED', 'the limit is 2^34'],
  [10, 2 ** -256, 'ERR_LIMIT_EXCEEDED', 'needs 256 hashes'],
])('create(%s, %s) is refused', (insertions, fpp, code, message) => {
  expectRefusal(() => BloomFilter.create(integerFunnel(), insertions, fpp), code, message);
});

test('a funnel is required', () => {
  expectRefusal(() => BloomFilter.create(stringFunnel, 100), 'ERR_INVALID_TYPE', 'call it');
  expectRefusal(() => BloomFilter.create(100, 0.01), 'ERR_INVALID_TYPE', 'funnel must be a function');
  expectRefusal(
    () => BloomFilter.fromBytes(filterOf([]).toBytes()),
    'ERR_INVALID_TYPE',
    'funnel must be a function',
  );
});

describe('fromBytes', () => {
  const read = (bytes) => BloomFilter.fromBytes(bytes, integerFunnel());

  test('honours an offset, shares no memory, and keeps a hash count of 255', () => {
    const filter = filterOf([1], 10, 2 ** -255);
    const padded = Buffer.concat([Buffer.of(9), filter.toBytes(), Buffer.of(9)]);
    const loaded = read(padded.subarray(1, -1));
    padded.fill(0);
    loaded.toBytes().fill(0);
    expect(loaded).toEqual(filter);
    expect(loaded.toJSON().hashCount).toBe(255);
  });

  test('refuses every truncation', () => {
    const bytes = filterOf([1]).toBytes();
    for (let length = 0; length < bytes.length; length++) {
      expectRefusal(
        () => read(bytes.subarray(0, length)),
        'ERR_INVALID_SYNTAX',
        length < 6 ? 'header takes 6' : 'truncated',
      );
    }
  });

  test.each([
    ['01057fffffff0000000000000000', 'the header claims 17179869182 bytes, and there are 14'],
    ['0105ffffffff0000000000000000', 'a length of -1'],
    ['010500000000', 'a length of 0'],
    ['0100000000010000000000000000', 'the hash count is 0'],
    ['0205000000010000000000000000', 'strategy 2 is unknown'],
    ['01050000000100000000000000000a', 'followed by others'],
    ['aced00057372002c636f6d2e676f', 'Java serialization'],
  ])('refuses %s', (hex, cause) => {
    expectRefusal(() => read(Buffer.from(hex, 'hex')), 'ERR_INVALID_SYNTAX', cause);
  });

  test('refuses a filter past the limit', () => {
    // Only the header is written to, so it takes no real memory.
    const bytes = new Uint8Array(6 + 2 ** 31 + 8);
    bytes.set([1, 5, 0x10, 0, 0, 1]);
    expectRefusal(() => read(bytes), 'ERR_LIMIT_EXCEEDED', 'the limit is 2^34');
  });
});

test('JSON and the console show a summary', () => {
  const summary = { bitSize: 768, hashCount: 5, approximateElementCount: 0, expectedFpp: 0 };
  expect(JSON.parse(JSON.stringify(filterOf([])))).toEqual(summary);
  expect(inspect(filterOf([]))).toBe(`BloomFilter ${inspect(summary)}`);
});
