import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import * as collect from '../../src';

const { BiMap, byContents, byKey, HashMap, HashSet, ListMultimap, Multiset, SetMultimap, Table } = collect;
const equivalence = byContents();
const set = () => new HashSet([[1], [2], [1]], { equivalence });
const map = () =>
  new HashMap(
    [
      [[1], 'a'],
      [[2], 'b'],
    ],
    { equivalence },
  );
const bimap = () =>
  new BiMap(
    [
      [[1], [2]],
      [[2], [1]],
    ],
    { keyEquivalence: equivalence, valueEquivalence: equivalence },
  );
const multimap = () =>
  new SetMultimap(
    [
      [[1], [1]],
      [[1], [2]],
      [[1], [1]],
      [[2], [0]],
    ],
    { equivalence, valueEquivalence: equivalence },
  );
const multiset = () => new Multiset([[1], [1], [2]], { equivalence });
const table = () =>
  new Table(
    [
      [[1], [1], 'a'],
      [[1], [2], 'b'],
      [[2], [1], 'c'],
    ],
    { rowEquivalence: equivalence, columnEquivalence: equivalence },
  );
const forwarding = (Base, delegate) =>
  Object.assign(new (class extends Base {})(), { delegate: () => delegate });

test.each(
  Object.entries({
    'a set': set,
    "a set's copy": () => set().copy(),
    'a filtered set': () => collect.filterSet(set(), () => true),
    'an unmodifiable set': () => collect.unmodifiableSet(set()),
    'a forwarding set': () => forwarding(collect.ForwardingSet, set()),
    'a view of a union': () => collect.union(set(), set()),
    'a union': () => set().union(new Set([[2], [2]])),
    'an intersection': () => set().intersection(new Set([[1], [2], [3]])),
    'a difference': () =>
      set()
        .add([3])
        .difference(new Set([[3]])),
    'a symmetric difference': () =>
      new HashSet([[1], [3]], { equivalence }).symmetricDifference(new Set([[3], [2], [2]])),
    "a multiset's elements": () => multiset().copy().elementSet(),
    'the most frequent': () => multiset().copyHighestCountFirst().elementSet(),
    "a multiset's union": () =>
      multiset()
        .union([[2]])
        .elementSet(),
    "a multimap's keys": () => multimap().copy().keySet(),
    "a multimap's values": () => multimap().copy().get([1]),
    "an absent key's values": () =>
      multimap()
        .get([9])
        .union(new Set([[1], [2], [1]])),
    rows: () => table().copy().rowKeySet(),
    columns: () => table().columnKeySet(),
    "a transposed copy's rows": () => table().transpose().copy().rowKeySet(),
  }),
)('%s keeps the equivalence', (_, make) => {
  const made = make();
  expect([[...made], made.has([1]), made.has([3])]).toEqual([[[1], [2]], true, false]);
  expect([made.equals(new Set([[2], [1]])), made.union(new Set([[1]])).has([2])]).toEqual([true, true]);
});

test.each(
  Object.entries({
    "a map's copy": () => map().copy(),
    'a filtered map': () => collect.filterKeys(map(), () => true),
    'a transformed map': () => collect.transformValues(map(), String),
    'a forwarding map': () => forwarding(collect.ForwardingMap, map()),
    "a bimap's copy": () => bimap().copy(),
    "its inverse's copy": () => bimap().inverse().copy(),
    'a row': () => table().row([1]),
    'a column': () => table().column([1]),
    'a part of a difference': () =>
      collect
        .mapDifference(
          map(),
          new Map([
            [[1], 'a'],
            [[2], 'b'],
          ]),
        )
        .entriesInCommon(),
  }),
)('%s keeps the equivalence', (_, make) => {
  const made = make();
  expect([made.size, made.has([1]), made.has([3])]).toEqual([2, true, false]);
  expect(made.equals(new Map(Array.from(made, ([key, value]) => [[...key], value])))).toBe(true);
});

test('four rows on two days are two groups', () => {
  const rows = ['2026-03-01', '2026-03-02', '2026-03-01', '2026-03-02'].map((day) => ({ day }));
  const byDay = ListMultimap.index(rows, (row) => new Date(row.day), { equivalence }).copy();
  expect([byDay.keySet().size, byDay.get(new Date('2026-03-02'))]).toEqual([2, [rows[1], rows[3]]]);
});

test('each side of a bimap has its own', () => {
  const codes = new BiMap([['NO', [47]]], {
    keyEquivalence: byKey((code) => code.toLowerCase()),
    valueEquivalence: equivalence,
  });
  expect([...codes.set('no', [47])]).toEqual([['NO', [47]]]);
  expectRefusal(
    () =>
      codes.putAll([
        ['se', [46]],
        ['dk', [46]],
      ]),
    'ERR_INVALID_VALUE',
    'value [46] already has the key "se"',
  );
  expect([...codes.forcePut('se', [47]).inverse()]).toEqual([[[47], 'se']]);
});

test('mapDifference takes one for values', () => {
  const [left, right] = [0, 0].map((time) => new Map([['at', new Date(time)]]));
  const rules = [undefined, equivalence, { equivalence }, (a, b) => +a === +b];
  expect(rules.map((rule) => collect.mapDifference(left, right, rule).areEqual())).toEqual([
    false,
    true,
    true,
    true,
  ]);
  const [one, same] = [0, 0].map(() => collect.mapDifference(map().set(null, 1), new Map()));
  expect(new HashSet([one, same]).size).toBe(1);
});

test.each([
  [() => new ListMultimap([], equivalence), 'options must be { equivalence }'],
  [
    () => new ListMultimap([], { equivalence, keyComparator: collect.naturalOrder() }),
    'keyComparator or equivalence, not both',
  ],
  [() => new Multiset([], equivalence), 'options must be { equivalence }'],
  [() => new BiMap([], { equivalence }), 'one of keyEquivalence, valueEquivalence'],
  [() => new Table([], { equivalence }), 'rowEquivalence and columnEquivalence'],
  [() => new Table([], { rowEquivalence: byContents }), 'rowEquivalence must be an Equivalence'],
  [() => collect.mapDifference(map(), map(), 1), 'values must be an Equivalence or a function'],
])('misplaced option %# is refused', (call, message) => {
  expectRefusal(call, 'ERR_INVALID_TYPE', message);
});

test("a set method's result does not depend on the operand's kind or size", () => {
  for (const items of [[[1]], [[1], [3], [4]]]) {
    for (const other of [new Set(items), new HashSet(items), collect.ImmutableSet.copyOf(items)]) {
      expect([[...set().difference(other)], [...set().intersection(other)]]).toEqual([[[2]], [[1]]]);
    }
  }
});

test('ranges with a comparator are told apart by their JSON', () => {
  const order = (a, b) => a.toJSON() - b.toJSON();
  const range = (end) => collect.Range.closed({ toJSON: () => 0 }, { toJSON: () => end }, order);
  expect(new HashSet([1, 1, 2].map(range), { equivalence: byKey((each) => JSON.stringify(each)) }).size).toBe(
    2,
  );
});
