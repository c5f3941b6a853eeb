import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  BiMap,
  DiscreteDomain,
  HashSet,
  ImmutableBiMap,
  ImmutableListMultimap,
  ImmutableMap,
  ImmutableMultiset,
  ImmutableRangeMap,
  ImmutableRangeSet,
  ImmutableSetMultimap,
  ImmutableTable,
  ListMultimap,
  Multiset,
  Range,
  RangeMap,
  RangeSet,
  reversed,
  SetMultimap,
  Table,
} from '../../src';
import { expectToFitPlatform } from '../contracts/fits-platform';
import { r } from '../range/notation';

const pair = (n) => [n, n];
const range = (n) => Range.closedOpen(2 * n, 2 * n + 1);
const KEYED = { has: [1], get: [1], containsValue: [2], keys: [], values: [], entries: [] };
const MULTIMAP = { ...KEYED, count: [1], containsEntry: [1, 1], keySet: [], asMap: [] };

// Each row: the two classes, the item for a number, and the reads that the two must answer alike.
describe.each(
  [
    [ImmutableListMultimap, ListMultimap, pair, MULTIMAP],
    [ImmutableSetMultimap, SetMultimap, pair, MULTIMAP],
    [ImmutableBiMap, BiMap, pair, { ...KEYED, inverse: [] }],
    [
      ImmutableMultiset,
      Multiset,
      (n) => n,
      { has: [1], count: [1], containsOccurrences: [[1, 1]], elementSet: [], entries: [], values: [] },
    ],
    [
      ImmutableTable,
      Table,
      (n) => [n, -n, n],
      {
        has: [1, -1],
        get: [1, -1],
        containsRow: [1],
        containsColumn: [1],
        containsValue: [2],
        row: [1],
        column: [-1],
        rowKeySet: [],
        columnKeySet: [],
        rowMap: [],
        columnMap: [],
        transpose: [],
        values: [],
      },
    ],
    [
      ImmutableRangeSet,
      RangeSet,
      range,
      {
        has: [2],
        rangeContaining: [2],
        intersects: [r`[3..4)`],
        encloses: [range(1)],
        enclosesAll: [[range(9)]],
        span: [],
        complement: [],
        subRangeSet: [r`[3..)`],
        asRanges: [],
        asDescendingSetOfRanges: [],
      },
    ],
    [
      ImmutableRangeMap,
      RangeMap,
      (n) => [range(n), n],
      {
        has: [2],
        get: [2],
        getEntry: [4],
        span: [],
        subRangeMap: [r`[3..)`],
        asMapOfRanges: [],
        asDescendingMapOfRanges: [],
      },
    ],
  ].map((row) => [row[0].name, ...row]),
)('%s', (_name, Immutable, Mutable, toItem, reads) => {
  const make = (...numbers) => Immutable.copyOf(numbers.map(toItem));

  test('it answers as the mutable form does, and gives out nothing that could change it', () => {
    const [ours, mutable] = [make(1, 2), new Mutable([1, 2].map(toItem))];
    const show = (answer) => JSON.stringify(answer?.next ? [...answer] : answer);
    for (const [method, args] of Object.entries(reads)) {
      const answer = ours[method](...args);
      expect(show(answer), method).toBe(show(mutable[method](...args)));
      expect(
        ['set', 'add', 'put', 'delete', 'clear'].filter((name) => name in Object(answer) || name in ours),
      ).toEqual([]);
    }
    expect([ours.size, String(ours), Object.isFrozen(ours)]).toEqual([mutable.size, String(mutable), true]);
    expect([ours.equals(mutable), mutable.equals(ours), new Mutable(ours).equals(mutable)]).toEqual([
      true,
      true,
      true,
    ]);
    const copy = Immutable.copyOf(mutable);
    mutable.clear();
    expect([copy.equals(ours), Immutable.copyOf(ours) === ours, Immutable.of().equals(mutable)]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('it is a value that can be a key', () => {
    expect(new HashSet([make(1, 2), make(2, 1), make(1, 3)]).size).toBe(2);
    const codes = new Set(
      Array.from({ length: 400 }, (_, at) => make(at % 20, 20 + Math.floor(at / 20)).hashCode()),
    );
    expect(codes.size).toBeGreaterThan(395);
    const json = JSON.stringify(new Mutable([1, 2].map(toItem)));
    expectToFitPlatform(
      () => make(1, 2),
      [make(1), make(1, 3)],
      json,
      Immutable.fromJSON ?? Immutable.copyOf,
    );
    expect(Immutable.copyOf(structuredClone(make(1, 2)))).toEqual(make(1, 2));
  });

  test('its builder can go on after building, and takes nothing of a batch that it refuses', () => {
    const builder = Immutable.builder();
    const addAll = (items) => (builder.addAll ?? builder.putAll).call(builder, items);
    const first = addAll([toItem(1)]).build();
    expectRefusal(() => addAll([toItem(3), null]), 'ERR_INVALID_TYPE', /got null/);
    if (builder.add) builder.add(toItem(2));
    else builder.put(...toItem(2));
    expect([first, builder.build()]).toEqual([make(1), make(1, 2)]);
    expect(inspect(builder)).toMatch(/Builder/);
    expectRefusal(() => new Immutable([]), 'ERR_INVALID_TYPE', /private; use Immutable/);
  });
});

test('only the order of a list counts', () => {
  const [lists, sets] = [ImmutableListMultimap, ImmutableSetMultimap].map(
    (Class) => new HashSet([Class.of('a', 1, 'a', 2), Class.builder().putAll('a', [2, 1]).build()]),
  );
  expect([
    lists.size,
    sets.size,
    ImmutableListMultimap.of(1, 2).equals(ImmutableSetMultimap.of(1, 2)),
  ]).toEqual([2, 1, false]);
  expect(new HashSet([ImmutableBiMap.of(1, 2), ImmutableMap.of(1, 2)]).size).toBe(1);
});

test('forEach gives the immutable collection, and not what it hides', () => {
  for (const collection of [ImmutableListMultimap.of(1, 1), ImmutableMultiset.of(1)]) {
    const calls = [];
    collection.forEach((value, key, owner) =>
      calls.push([value, key, owner === collection, owner.isEmpty()]),
    );
    expect(calls).toEqual([[1, 1, true, false]]);
  }
});

test('a multiset is built by counts', () => {
  const built = ImmutableMultiset.builder()
    .addCopies('a', 2 ** 40)
    .add('b')
    .setCount('b', 0)
    .build();
  expect([...new Multiset(built).entries()]).toEqual([['a', 2 ** 40]]);
});

test('what Guava refuses is refused by name', () => {
  expectRefusal(() => ImmutableSetMultimap.of('a', null), 'ERR_INVALID_TYPE', /the value of "a"/);
  expectRefusal(() => ImmutableBiMap.of('a', 1, 'b', 1), 'ERR_INVALID_VALUE', /got 1 for both "a" and "b"/);
  expectRefusal(
    () => ImmutableTable.copyOf([...ImmutableTable.of(1, 2, 3), [1, 2, 4]]),
    'ERR_INVALID_VALUE',
    /row 1, column 2 twice/,
  );
  expectRefusal(
    () => ImmutableRangeSet.of(r`[2..4]`, r`[1..2]`),
    'ERR_INVALID_VALUE',
    /overlap, got \[1..2] and \[2..4]/,
  );
  expectRefusal(() => ImmutableRangeMap.of(r`[1..1)`, 'a'), 'ERR_INVALID_VALUE', /must not be empty/);
  expect(
    String(
      ImmutableRangeMap.builder()
        .put(r`[1..5)`, 'a')
        .put(r`[3..4)`, 'b')
        .buildKeepingLast(),
    ),
  ).toBe('[[1..3)=a, [3..4)=b, [4..5)=a]');
});

test("a range collection's copy keeps its comparator and domain", () => {
  const pages = ImmutableRangeSet.copyOf(new RangeSet([r`[1..3]`], { domain: DiscreteDomain.integers() }));
  expect(String(pages.union([r`[4..6]`]).intersection([r`[2..5]`]))).toBe('[[2..6)]');
  const down = Range.closed(5, 1, reversed());
  expect([ImmutableRangeSet.of(down).has(3), ImmutableRangeMap.of(down, 'a').get(3)]).toEqual([true, 'a']);
  expect(ImmutableRangeMap.copyOf(new RangeMap([[down, 'a']], { comparator: reversed() })).get(3)).toBe('a');
});

test('ranges that overlap are refused in JSON too', () => {
  const ranges = [
    { gte: 1, lt: 5 },
    { gte: 2, lt: 9 },
  ];
  const message = 'ranges must not overlap, got [1..5) and [2..9)';
  expect(() => ImmutableRangeSet.fromJSON(ranges)).toThrow(message);
  expect(() => ImmutableRangeMap.fromJSON(ranges.map((range) => [range, 'a']))).toThrow(message);
});
