import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { BloomFilter, stringFunnel } from '../../src';

const longText = fc.integer({ min: 11_007, max: 11_010 }).map((length) => '€'.repeat(length));
const items = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constant('a\ud800'), longText));

test('the shortcut for text answers and sets bits as any other funnel with the same bytes does', () => {
  fc.assert(
    fc.property(items, fc.nat(200), fc.constantFrom(0.5, 0.01, 2 ** -255), (texts, insertions, fpp) => {
      const [quick, general] = [stringFunnel(), (text, into) => into.putString(text)].map((funnel) => {
        const filter = BloomFilter.create(funnel, insertions, fpp);
        const answers = texts.map((text) => [
          filter.mightContain(text),
          filter.put(text),
          filter.mightContain(text),
        ]);
        return [answers, filter.toBytes(), filter.expectedFpp()];
      });
      expect(quick).toEqual(general);
    }),
  );
});

test('it refuses what is not text', () => {
  const filter = BloomFilter.create(stringFunnel(), 10);
  expectRefusal(() => filter.put(7), 'ERR_INVALID_TYPE', 'text must be a string');
  expectRefusal(() => filter.mightContain(['a']), 'ERR_INVALID_TYPE', 'text must be a string');
});
