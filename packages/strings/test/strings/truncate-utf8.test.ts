import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { truncateUtf8 } from '../../src';
import { holds, textOf } from '../support/texts';

test.each([
  ['añ😀b', 6, '', 'añ'],
  ['añ😀b', 7, '', 'añ😀'],
  ['añ😀b', 8, '…', 'añ😀b'],
  ['añ😀b', 7, undefined, 'añ…'],
  ['🇧🇷🇵🇹', 15, '', '🇧🇷'],
  ['👨‍👩‍👧', 17, '', ''],
  ['', 0, '', ''],
])('%s in %d bytes with %j is %j', (text, maxBytes, indicator, result) => {
  expect(truncateUtf8(text, maxBytes, indicator)).toBe(result);
});

test('keeps as many graphemes as Node says fit', () => {
  const segmenter = new Intl.Segmenter('en');
  const tricky = textOf(...'a\x7f\x80\u07ff\u0800\uffff\r\n\u0301\u200d\u0600\u1112\u1161🇧👩🏽', '\ud800');
  holds(
    tricky,
    fc.integer({ min: 4, max: 30 }),
    fc.constantFrom('', '…', '😀'),
    (text, maxBytes, indicator) => {
      const fits = (candidate) => Buffer.byteLength(candidate) <= maxBytes;
      const cuts = [...segmenter.segment(text)].map(({ index }) => text.slice(0, index) + indicator);
      expect(truncateUtf8(text, maxBytes, indicator)).toBe(fits(text) ? text : cuts.findLast(fits));
    },
  );
});

test('refuses bad arguments', () => {
  expectRefusal(
    () => truncateUtf8('a', 2),
    'ERR_INVALID_VALUE',
    'at least 3, to fit the indicator "…", got 2',
  );
  expectRefusal(() => truncateUtf8('a', 1.5, ''), 'ERR_INVALID_VALUE', 'maxBytes must be an integer from 0');
  expectRefusal(() => truncateUtf8(null, 4), 'ERR_INVALID_TYPE', 'text must be a string');
  expectRefusal(() => truncateUtf8('a', 4, null), 'ERR_INVALID_TYPE', 'indicator must be a string');
});
