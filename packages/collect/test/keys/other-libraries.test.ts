// What the manual says of lodash, structured clones, Immer and Vue.
import { produce } from 'immer';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { computed, reactive } from 'vue';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import * as collect from '../../src';

const { Range, TreeMap } = collect;
const PAIRS = [
  ['a', 1],
  ['b', 2],
];

test.each(
  Object.entries({
    HashSet: ['a', 'b'],
    TreeSet: ['a', 'b'],
    ImmutableSet: ['a', 'b'],
    ImmutableSortedSet: ['a', 'b'],
    Multiset: ['a', 'b', 'a'],
    HashMap: PAIRS,
    TreeMap: PAIRS,
    BiMap: PAIRS,
    ImmutableMap: PAIRS,
    ImmutableSortedMap: PAIRS,
    ListMultimap: [...PAIRS, ['a', 1]],
    SetMultimap: [...PAIRS, ['a', 3]],
    Table: [
      ['r', 'c', 1],
      ['r', 'd', 2],
    ],
    RangeSet: [Range.lessThan(new Date(0)), Range.greaterThan(new Date(5))],
    RangeMap: [[Range.closed(1, 2), 'a']],
  }),
)('%s takes its structured clone', (name, contents) => {
  const make = (input) => (collect[name].copyOf ? collect[name].copyOf(input) : new collect[name](input));
  const original = make(contents);
  expect(String(make(structuredClone(original)))).toBe(String(original));
  expectRefusal(() => make({ name: 'box', contents }), 'ERR_INVALID_TYPE', 'must be an iterable');
});

test('a cloned tuple is found by contents, and what is no range is refused', () => {
  const clone = structuredClone(new collect.HashSet([collect.tuple(1, 2)]));
  expect(new collect.HashSet(clone, { equivalence: collect.byContents() }).has(collect.tuple(1, 2))).toBe(
    true,
  );
  expectRefusal(() => new collect.RangeSet(clone), 'ERR_INVALID_TYPE', 'each range must be a Range');
});

test("lodash's isEqual, cloneDeep and size do not see in, and our own methods do", () => {
  const map = new TreeMap(PAIRS);
  expect([lodash.isEqual(map, map.copy()), lodash.size(map)]).toEqual([false, 1]);
  expect(lodash.cloneDeep({ map }).map).toBe(map);
  expect([map.equals(map.copy()), map.size]).toEqual([true, 2]);
});

test('Immer and Vue notice a copy that is assigned, and no change in place', () => {
  const before = { scores: new TreeMap(PAIRS) };
  const after = produce(before, (draft) => void (draft.scores = draft.scores.copy().set('c', 3)));
  expect([before.scores.size, after.scores.size]).toEqual([2, 3]);
  expect(produce(before, (draft) => void draft.scores.set('c', 3))).toBe(before);

  const state = reactive({ scores: new TreeMap(PAIRS) });
  const size = computed(() => state.scores.size);
  expect([size.value, state.scores.set('c', 3).size, size.value]).toEqual([2, 3, 2]);
  state.scores = state.scores.copy();
  expect(size.value).toBe(3);
});
