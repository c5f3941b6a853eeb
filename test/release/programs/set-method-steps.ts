// Needs a runtime that has the ES2025 set methods. What each does with its operand, step by step, is expected of ours.
import { deepStrictEqual } from 'node:assert';
import { HashSet } from '@psidium/collect';

const METHODS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];
const MEDDLING = [
  () => {},
  (set) => set.delete(2),
  (set) => set.delete(1) && set.add(9),
  (set) => set.clear(),
];

/** Calls a method with an operand whose `size`, `has` and `keys` may disagree, and that may change the receiver. */
function trace(set, method, { size, has, keys, meddle }) {
  const steps = [];
  const logged = (name, target) =>
    new Proxy(target, {
      get: (_, key) => (typeof key === 'string' && steps.push(`${name}.${key}`), target[key]),
    });
  const operand = logged('other', {
    size,
    has: (value) => (steps.push(`has ${value}`), meddle(set), has.includes(value)),
    keys() {
      const values = keys.values();
      return logged('keys', {
        next: () => (meddle(set), logged('result', values.next())),
        return: () => (steps.push('closed'), {}),
      });
    },
  });
  try {
    const result = set[method](operand);
    return { steps, result: result instanceof Set ? [...result] : result };
  } catch (error) {
    return { steps, error: error.name };
  }
}

let comparisons = 0;
for (const method of METHODS) {
  for (const items of [[], [1], [3, 1, 2, 0]]) {
    for (const size of [0, 1, 2.5, '4', Infinity, -1, NaN, undefined, 1n]) {
      for (const keys of [[], [2, 2, 5, 5], [5, -0, 3, 1]]) {
        for (const meddle of MEDDLING) {
          const operand = { size, has: [1, 2], keys, meddle };
          const [ours, native] = [HashSet, Set].map((Type) => trace(new Type(items), method, operand));
          deepStrictEqual({ method, items, operand, ...ours }, { method, items, operand, ...native });
          comparisons++;
        }
      }
    }
  }
}

console.log(`${comparisons} comparisons`);
