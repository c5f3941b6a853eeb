import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { DiscreteDomain, HashMap, Range, RangeMultimap, reversed } from '../../src';
import { expectToFitPlatform } from '../contracts/fits-platform';
import { Id } from '../contracts/values';
import { anyStretch, POINTS, r } from './notation';

const shareAPoint = (a, b) => POINTS.some((_, at) => a.has(at) && b.has(at));

test('two ranges overlap if a point is in both', () => {
  fc.assert(
    fc.property(anyStretch, anyStretch, (a, b) => a.range.overlaps(b.range) === shareAPoint(a, b)),
    { numRuns: 500 },
  );
  expect([r`[1..2)`.overlaps(r`[2..3)`), r`[1..2]`.overlaps(r`[2..3)`)]).toEqual([false, true]);
  expect([r`[1..2]`, r`[1..)`, r`(..2]`].map((range) => range.isBounded())).toEqual([true, false, false]);
});

test('it answers as a list of entries does', () => {
  const anyStep = fc.tuple(fc.nat(2), anyStretch, fc.nat(2), fc.nat());
  fc.assert(
    fc.property(fc.array(anyStep, { maxLength: 80, size: 'max' }), anyStretch, (steps, query) => {
      const multimap = new RangeMultimap();
      const model = [];
      for (const [kind, stretch, value, pick] of steps) {
        if (kind > 0) {
          multimap.put(stretch.range, value);
          model.push({ ...stretch, value });
        } else {
          const { range, from, to } = model[pick % model.length] ?? stretch;
          const at = model.findIndex(
            (entry) => entry.from === from && entry.to === to && entry.value === value,
          );
          expect([multimap.containsEntry(range, value), multimap.delete(range, value)]).toEqual([
            at >= 0,
            at >= 0,
          ]);
          if (at >= 0) model.splice(at, 1);
        }
      }
      model.sort((a, b) => a.from - b.from || a.to - b.to);
      const textOf = (entries) => entries.map(({ range, value }) => [range, value]).join(' ');
      const overlapping = model.filter((entry) => shareAPoint(entry, query));
      expect([multimap.size, [...multimap].join(' ')]).toEqual([model.length, textOf(model)]);
      expect([multimap.overlapping(query.range).join(' '), multimap.intersects(query.range)]).toEqual([
        textOf(overlapping),
        overlapping.length > 0,
      ]);
      expect(POINTS.map((point) => [multimap.get(point), multimap.has(point)])).toEqual(
        POINTS.map((_, at) => [
          model.filter((entry) => entry.has(at)).map((entry) => entry.value),
          model.some((entry) => entry.has(at)),
        ]),
      );
      expect(multimap.span()).toEqual(
        model.reduce((span, { range }) => span?.span(range) ?? range, undefined),
      );
    }),
  );
});

test('who is there at 5?', () => {
  const stays = new RangeMultimap([
    [r`[1..5)`, 'ann'],
    [r`[2..9)`, 'bo'],
    [r`[5..6)`, 'cy'],
  ]);
  expect(stays.get(5)).toEqual(['bo', 'cy']);
});

test('comparisons follow log n, after sorted puts and under a range that covers the rest', () => {
  let comparisons = 0;
  const comparator = (a, b) => (comparisons++, a - b);
  const multimap = new RangeMultimap([[Range.all(), 'all']], { comparator });
  for (let at = 0; at < 4000; at++) multimap.put(Range.closedOpen(at, at + 2, comparator), at);
  for (let at = 0; at < 2000; at++) multimap.delete(Range.closedOpen(at, at + 2, comparator), at);
  comparisons = 0;
  expect(multimap.get(3000)).toEqual(['all', 2999, 3000]);
  multimap.put(Range.singleton(4000, comparator), 'last');
  expect(comparisons).toBeLessThan(120);
});

test('it takes a comparator, a domain, dates and value objects', () => {
  const down = new RangeMultimap([[Range.closedOpen(9, 1, reversed()), new Id(1)]], {
    comparator: reversed(),
  });
  expect([
    down.get(9).length,
    down.get(1).length,
    down.copy().delete(Range.closedOpen(9, 1, reversed()), new Id(1)),
    down.size,
  ]).toEqual([1, 0, true, 1]);
  const pages = new RangeMultimap([[r`(1..4]`, 'a']], { domain: DiscreteDomain.integers() });
  expect([pages.intersects(r`(..2)`), pages.delete(r`[2..5)`, 'a'), pages.isEmpty()]).toEqual([
    false,
    true,
    true,
  ]);
  const days = new RangeMultimap([[Range.atLeast(new Date(5)), 'a']]);
  expect(new RangeMultimap(structuredClone(days)).get(new Date(5))).toEqual(['a']);
});

test('a refusal changes nothing', () => {
  const multimap = new RangeMultimap([
    [r`(..2]`, 'a'],
    [Range.all(), 'b'],
  ]);
  expectRefusal(
    () =>
      multimap.putAll([
        [r`[1..2]`, 'c'],
        [Range.atLeast('x'), 'd'],
      ]),
    'ERR_INVALID_TYPE',
    /no natural order/,
  );
  expectRefusal(() => multimap.put([1, 2], 'c'), 'ERR_INVALID_TYPE', /range must be a Range/);
  expectRefusal(
    () => multimap.put(Range.closed(2, 1, reversed()), 'c'),
    'ERR_INVALID_VALUE',
    /same comparator/,
  );
  expectRefusal(() => multimap.delete(r`(..2]`), 'ERR_INVALID_TYPE', /a range and a value/);
  expectRefusal(() => multimap.get(NaN), 'ERR_INVALID_TYPE', /NaN/);
  expect(String(multimap)).toBe('[(-∞..2]=a, (-∞..+∞)=b]');
  for (const entry of multimap) multimap.putAll([entry]);
  expect(multimap.size).toBe(4);
  multimap.clear();
  expect(multimap.put(Range.atLeast('x'), multimap).toString()).toBe('[[x..+∞)=(this Map)]');
});

test('it fits the platform', () => {
  const make = (value = 'a') => new RangeMultimap([[r`[1..5)`, value]]);
  expectToFitPlatform(
    make,
    [make('b'), new RangeMultimap()],
    '[[{"gte":1,"lt":5},"a"]]',
    RangeMultimap.fromJSON,
  );
  expect(new HashMap(make()).equals(make())).toBe(false);
});
