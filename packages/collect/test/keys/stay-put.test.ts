import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import * as collect from '../../src';

const { BiMap, DiscreteDomain, Range, RangeMap, RangeSet, reversed } = collect;

test('a range keeps its own dates', () => {
  const [from, to] = [new Date(0), new Date(10)];
  const made = [
    Range.closed(from, to),
    Range.encloseAll([to, from]),
    Range.range(from, 'closed', to, 'closed'),
  ];
  const busy = new RangeSet(made);
  for (const date of [
    from,
    to,
    made[0].lowerEndpoint(),
    made[0].upperEndpoint(),
    busy.span().upperEndpoint(),
  ]) {
    date.setUTCFullYear(1999);
  }
  expect([...made, ...busy]).toEqual(Array(4).fill(Range.closed(new Date(0), new Date(10))));
});

test('a domain that advances the date it is given changes no range', () => {
  const domain = { next: (date) => new Date(date.setTime(+date + 1)), previous() {}, distance() {} };
  const range = Range.closed(new Date(0), new Date(5));
  expect(range.canonical(domain)).toEqual(Range.closedOpen(new Date(0), new Date(6)));
  expect(range.upperEndpoint()).toEqual(new Date(5));
});

test('an endpoint of a subclass of Date keeps its class', () => {
  class Zoned extends Date {}
  expect(Range.atLeast(new Zoned(0)).lowerEndpoint()).toBeInstanceOf(Zoned);
});

test.each(
  Object.entries({
    HashSet: [() => new collect.HashSet([2]), (set) => set.add(1), '[2, 1]'],
    HashMap: [() => new collect.HashMap([[2, 'a']]), (map) => map.set(1, 'b'), '{2=a, 1=b}'],
    TreeSet: [() => new collect.TreeSet([1], reversed()), (set) => set.add(2), '[2, 1]'],
    TreeMap: [() => new collect.TreeMap([[1, 'a']], reversed()), (map) => map.set(2, 'b'), '{2=b, 1=a}'],
    EnumSet: [() => collect.newEnumSet(['a'], ['b', 'a']), (set) => set.add('b'), '[b, a]'],
    BiMap: [() => new BiMap([[1, 'a']]), (map) => map.set(2, 'b'), '{1=a, 2=b}'],
    Multiset: [() => new collect.Multiset([1, 1], reversed()), (set) => set.add(2), '[2, 1 x 2]'],
    ListMultimap: [
      () => new collect.ListMultimap([[1, 'a']], { keyComparator: reversed() }),
      (map) =>
        map.putAll([
          [2, 'b'],
          [1, 'a'],
        ]),
      '{2=[b], 1=[a, a]}',
    ],
    SetMultimap: [
      () => new collect.SetMultimap([[1, 'a']], { valueComparator: reversed() }),
      (map) => map.put(1, 'b'),
      '{1=[b, a]}',
    ],
    Table: [
      () => new collect.Table([[1, 1, 'a']], { columnComparator: reversed() }),
      (table) => table.set(1, 2, 'b'),
      '{1={2=b, 1=a}}',
    ],
    RangeSet: [
      () => new RangeSet([Range.closed(1, 2)], { domain: DiscreteDomain.integers() }),
      (set) => set.add(Range.closed(3, 4)),
      '[[1..5)]',
    ],
    RangeMap: [
      () => new RangeMap([], { comparator: reversed() }),
      (map) => map.set(Range.closed(2, 1, reversed()), 'a'),
      '[[2..1]=a]',
    ],
  }),
)("a %s's copy keeps its rules, and is its own", (name, [make, change, expected]) => {
  const original = make();
  const copy = original.copy();
  change(copy);
  expect([copy[Symbol.toStringTag], String(copy), String(original)]).toEqual([
    name,
    expected,
    String(make()),
  ]);
});

test('a hashCode that throws leaves a bimap as it was', () => {
  const faulty = { equals: () => false, hashCode: () => JSON.parse('{') };
  for (const entry of [
    ['a', faulty],
    ['new', faulty],
    [faulty, 1],
    [faulty, 'new'],
  ]) {
    for (const change of [(map) => map.forcePut(...entry), (map) => map.putAll([['b', 2], entry])]) {
      const map = new BiMap([['a', 1]]);
      expect(() => change(map)).toThrow();
      expect([[...map], map.inverse().size, map.inverse().get(1)]).toEqual([[['a', 1]], 1, 'a']);
    }
  }
});

test.each([
  [new collect.HashSet([1]), (set) => set.add(set), '[1, (this Collection)]'],
  [new collect.HashMap(), (map) => map.set(1, map), '{1=(this Map)}'],
  [new collect.Multiset(), (set) => set.add(set, 2), '[(this Collection) x 2]'],
  [new collect.ListMultimap(), (map) => map.put(1, map), '{1=[(this Map)]}'],
  [new collect.Table(), (table) => table.set(1, 2, table), '{1={2=(this Table)}}'],
  [new RangeMap(), (map) => map.set(Range.closed(1, 2), map), '[[1..2]=(this Map)]'],
])('collection %# prints when it holds itself', (collection, holdItself, text) => {
  holdItself(collection);
  expect(String(collection)).toBe(text);
  expect(inspect(collection, { depth: null })).toContain('[Circular]');
});

test('a key with no natural order is named by its class', () => {
  class DateTime {
    millis = 0;
  }
  expectRefusal(
    () => new collect.TreeSet([new DateTime()]),
    'ERR_INVALID_TYPE',
    'an instance of DateTime has no natural order; give a comparator',
  );
  expectRefusal(() => new collect.TreeSet([new Date(NaN)]), 'ERR_INVALID_TYPE', 'an invalid date');
});
