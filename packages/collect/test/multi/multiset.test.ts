import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Multiset } from '../../src/multi/multiset';
import { comparing, naturalOrder } from '../../src';
import { Card } from '../combinatorics/space-laws';
import { testSetContract } from '../contracts/set-contract';
import { expectToFitPlatform } from '../contracts/fits-platform';

const OPERATIONS = ['union', 'sum', 'intersection', 'difference'];

test("it answers as Guava's LinkedHashMultiset and TreeMultiset", () => {
  for (const { kind, steps, results } of readAnswers('collect/multisets')) {
    const multiset = new Multiset([], kind === 'sorted' ? naturalOrder() : undefined);
    const ours = steps.map(([method, ...digits]) => {
      multiset[method](...(/All|Occurrences/.test(method) ? [digits] : digits));
      const combined = OPERATIONS.map((operation) => multiset[operation](digits)).join(', ');
      return `${multiset} ${multiset.copyHighestCountFirst()}${kind === 'sorted' ? '' : ` [${combined}]`}`;
    });
    expect(ours).toEqual(results);
  }
});

test.each([undefined, comparing((card) => card.rank)])(
  'it counts as an array of counts does, with comparator %o',
  (comparator) => {
    const RANKS = [0, 1, 2, 3];
    const MODEL = {
      addAll: (ours, theirs) => ours + theirs,
      removeOccurrences: (ours, theirs) => Math.max(ours - theirs, 0),
      retainOccurrences: Math.min,
    };
    const step = fc.tuple(fc.constantFrom('addAll', ...Object.keys(MODEL)), fc.array(fc.nat(3)));
    const countsOf = (multiset) => RANKS.map((rank) => multiset.count(new Card(rank)));
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        const multiset = new Multiset([], comparator);
        let counts = RANKS.map(() => 0);
        for (const [method, ranks] of steps) {
          const cards = ranks.map((rank) => new Card(rank));
          const theirs = RANKS.map((rank) => ranks.filter((each) => each === rank).length);
          const zip = (combine) => counts.map((count, rank) => combine(count, theirs[rank]));
          expect(OPERATIONS.map((operation) => countsOf(multiset[operation](new Multiset(cards))))).toEqual(
            [Math.max, MODEL.addAll, Math.min, MODEL.removeOccurrences].map(zip),
          );
          expect(multiset.containsOccurrences(cards)).toBe(zip((a, b) => a >= b).every(Boolean));
          const next = zip(MODEL[method]);
          expect(multiset[method](cards)).toBe(
            method === 'addAll' ? multiset : String(next) !== String(counts),
          );
          counts = next;
          const all = RANKS.flatMap((rank) => Array(counts[rank]).fill(rank));
          expect([countsOf(multiset), multiset.size, multiset.isEmpty()]).toEqual([
            counts,
            all.length,
            all.length === 0,
          ]);
          expect(Array.from(multiset, (card) => card.rank).sort()).toEqual(all);
        }
      }),
    );
  },
);

testSetContract('elementSet', { make: (items) => new Multiset([...items, ...items]).elementSet() });

test('deleting more copies than it holds leaves a count of 0', () => {
  const multiset = new Multiset(['a', 'a', 'a', 'b']);
  const elements = multiset.elementSet();
  expect([multiset.delete('a', 0), multiset.delete('a'), multiset.count('a')]).toEqual([false, true, 2]);
  expect([multiset.delete('a', 5), multiset.count('a'), multiset.has('a'), multiset.size]).toEqual([
    true,
    0,
    false,
    1,
  ]);
  expect([multiset.delete('a'), multiset.setCount('b', 4), [...elements]]).toEqual([false, 1, ['b']]);
  multiset.clear();
  expect([multiset.size, elements.size]).toEqual([0, 0]);
});

test('huge counts cost nothing, up to a size of 2^53 - 1', () => {
  const multiset = new Multiset().add('a', 2 ** 52);
  expect(multiset.union(multiset).add('b', 2 ** 52 - 1).size).toBe(Number.MAX_SAFE_INTEGER);
  expectRefusal(
    () => multiset.addAll(new Multiset(['b']).add('a', 2 ** 52)),
    'ERR_LIMIT_EXCEEDED',
    /2\^53 - 1/,
  );
  expect(multiset.toJSON()).toEqual([['a', 2 ** 52]]);
});

test('a refused call changes nothing', () => {
  const multiset = new Multiset([1], naturalOrder());
  for (const method of ['add', 'delete', 'setCount']) {
    for (const count of [-1, 0.5, NaN])
      expectRefusal(() => multiset[method](1, count), 'ERR_INVALID_VALUE', /count must be an integer/);
  }
  expectRefusal(() => multiset.setCount(1), 'ERR_INVALID_TYPE', /count must be a number/);
  expectRefusal(() => multiset.add('1'), 'ERR_INVALID_TYPE', /no natural order/);
  expectRefusal(() => multiset.addAll([2, '3']), 'ERR_INVALID_TYPE', /no natural order/);
  expectRefusal(() => multiset.addAll('ab'), 'ERR_INVALID_TYPE', /others must be an iterable/);
  expectRefusal(() => new Multiset([], 1), 'ERR_INVALID_TYPE', /comparator must be a function/);
  expectRefusal(() => Multiset.fromJSON([['a', '2']]), 'ERR_INVALID_TYPE', /count must be a number/);
  expect([multiset.toJSON(), multiset.size]).toEqual([[[1, 1]], 1]);
});

test('it may be given itself, or changed while it is iterated', () => {
  const multiset = new Multiset([null, undefined]);
  const calls = [];
  multiset.addAll(multiset).forEach(function (element, same, owner) {
    calls.push([this, element, same]);
    owner.delete(element);
  }, 7);
  expect(calls).toEqual([null, null, undefined, undefined].map((element) => [7, element, element]));
  expect(multiset.isEmpty()).toBe(true);
});

test('it fits the platform', () => {
  const others = ['abb', 'aa', 'aac'].map((letters) => new Multiset([...letters]));
  expectToFitPlatform(() => new Multiset([...'aba']), others, '[["a",2],["b",1]]', Multiset.fromJSON);
  deepStrictEqual(new Multiset([1, 2, 1]), new Multiset([2, 1, 1]));
});
