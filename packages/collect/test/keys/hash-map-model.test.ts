import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byContents, HashMap, HashSet, tuple } from '../../src';

const steps = fc.array(
  fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'set', 'delete', 'delete', 'next', 'next', 'open', 'clear'),
    fc.nat(40),
  ),
  { minLength: 50, maxLength: 300 },
);
const colliding = (id) => ({ id, equals: (other) => other.id === id, hashCode: () => id % 3 });

// Each gives the key for an id, anew, and the id of a key.
test.each([
  ['plain keys among tuples', (id) => (id % 4 ? id : tuple(id)), (key) => key[0] ?? key, undefined],
  ['hash codes that collide', colliding, (key) => key.id, undefined],
  ['an equivalence', (id) => (id % 2 ? [id] : id), (key) => key[0] ?? key, { equivalence: byContents() }],
])('with %s, a map and a set change and iterate as a native map of ids does', (_, keyOf, idOf, options) => {
  fc.assert(
    fc.property(steps, (list) => {
      const [map, set, model] = [new HashMap([], options), new HashSet([], options), new Map()];
      let iterators = [map.keys(), model.keys()];
      list.forEach(([step, id], turn) => {
        if (step === 'set') {
          map.set(keyOf(id), turn);
          set.add(keyOf(id));
          model.set(id, turn);
        } else if (step === 'delete') {
          expect([map.delete(keyOf(id)), set.delete(keyOf(id))]).toEqual(Array(2).fill(model.delete(id)));
        } else if (step === 'next') {
          const [ours, native] = iterators.map((iterator) => iterator.next());
          expect(ours.done ? undefined : idOf(ours.value)).toBe(native.value);
        } else if (step === 'open') {
          iterators = [map.keys(), model.keys()];
        } else if (id < 8) {
          for (const each of [map, set, model]) each.clear();
        }
      });
      expect(Array.from(map, ([key, value]) => [idOf(key), value])).toEqual([...model]);
      expect([map.size, Array.from(set, idOf)]).toEqual([model.size, [...model.keys()]]);
      const ids = Array.from({ length: 41 }, (_, id) => id);
      const found = ids.map((id) => [map.get(keyOf(id)), map.has(keyOf(id)), set.has(keyOf(id))]);
      expect(found).toEqual(ids.map((id) => [model.get(id), model.has(id), model.has(id)]));
    }),
    { numRuns: 60 },
  );
});

test('it shrinks, and finds what is left', () => {
  const keys = Array.from({ length: 1000 }, (_, id) => tuple(id));
  const map = new HashMap(keys.map((key) => [key, key[0]]));
  for (const key of keys.slice(2)) map.delete(key);
  expect([map.get(tuple(1)), [...map.values()], [...map.set(-0, 2).keys()].at(-1)]).toEqual([1, [0, 1], 0]);
});
