import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { BloomFilter, byteArrayFunnel, integerFunnel, longFunnel, stringFunnel } from '../../src';

const longText = fc.integer({ min: 11_007, max: 11_010 }).map((length) => '€'.repeat(length));

test.each([
  ['text', stringFunnel(), fc.oneof(fc.string({ unit: 'binary' }), fc.constant('a\ud800'), longText)],
  ['integers', integerFunnel(), fc.oneof(fc.integer(), fc.constant(0xffffffff))],
  ['longs', longFunnel(), fc.oneof(fc.maxSafeInteger(), fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n))],
  [
    'bytes',
    byteArrayFunnel(),
    fc.oneof(fc.int16Array(), fc.constantFrom(...[5, 33_024, 33_025].map(seededBytes))),
  ],
])(
  'the shortcut for %s answers and sets bits as any other funnel with the same bytes does',
  (_, ready, item) => {
    fc.assert(
      fc.property(
        fc.array(item),
        fc.nat(200),
        fc.constantFrom(0.5, 0.01, 2 ** -255),
        (items, insertions, fpp) => {
          const [quick, general] = [ready, (value, into) => ready(value, into)].map((funnel) => {
            const filter = BloomFilter.create(funnel, insertions, fpp);
            const answers = items.map((value) => [
              filter.mightContain(value),
              filter.put(value),
              filter.mightContain(value),
            ]);
            return [answers, filter.toBytes(), filter.expectedFpp()];
          });
          expect(quick).toEqual(general);
        },
      ),
    );
  },
);

test('it refuses what the funnel would', () => {
  const filter = BloomFilter.create(stringFunnel(), 10);
  expectRefusal(() => filter.put(7), 'ERR_INVALID_TYPE', 'text must be a string');
  expectRefusal(() => filter.mightContain(['a']), 'ERR_INVALID_TYPE', 'text must be a string');
  expectRefusal(
    () => BloomFilter.create(integerFunnel(), 10).put(2 ** 32),
    'ERR_INVALID_VALUE',
    'value must be an integer',
  );
  expectRefusal(
    () => BloomFilter.create(longFunnel(), 10).put(2n ** 64n),
    'ERR_INVALID_VALUE',
    'must fit in 64 bits',
  );
  expectRefusal(
    () => BloomFilter.create(byteArrayFunnel(), 10).put('a'),
    'ERR_INVALID_TYPE',
    'bytes must be bytes',
  );
});
