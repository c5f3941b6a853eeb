import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Multiset, reversed, TreeMultiset } from '../../src';
import { expectToFitPlatform } from '../contracts/fits-platform';
import { subtracting } from '../contracts/values';

test('rank and select follow a sorted array while the tree grows and shrinks', () => {
  const multiset = new TreeMultiset();
  const view = multiset.subMultiset(300, 1200).descendingMultiset();
  const counts = Array(1500).fill(0);
  const sum = (from, to) => counts.slice(from, to).reduce((total, count) => total + count, 0);
  const elements = fc.sample(fc.noBias(fc.nat(1499)), 6000);
  const faults = elements.filter((element, step) => {
    counts[element] = step < 2000 ? (step % 3) + 1 : 0;
    multiset.setCount(element, counts[element]);
    const probe = (element * 7) % 1500;
    const selected = counts[probe] > 0 ? multiset.select(sum(0, probe + 1) - 1) : probe;
    const expected = [sum(0), sum(0, probe), probe, sum(300, 1200), sum(Math.max(probe + 1, 300), 1200)];
    return (
      [multiset.size, multiset.rank(probe), selected, view.size, view.rank(probe)].join() !== expected.join()
    );
  });
  expect(faults).toEqual([]);
  expect(Array.from(view, (_, index) => view.select(index))).toEqual([...view]);
  expect(view.select(view.size)).toBeUndefined();
});

test('it gives a running median', () => {
  const readings = [5, 1, 5, 9, 2, 2, 7, 5, 0];
  const window = new TreeMultiset();
  readings.forEach((reading, at) => {
    window.add(reading);
    if (at >= 3) window.delete(readings[at - 3]);
    const sorted = readings.slice(Math.max(at - 2, 0), at + 1).sort(subtracting);
    expect(window.select(window.size >> 1)).toBe(sorted[sorted.length >> 1]);
  });
});

test('it navigates, and is a Multiset', () => {
  const multiset = new TreeMultiset([3, 1, 3, 5]);
  expect([
    multiset.first(),
    multiset.last(),
    multiset.lower(3),
    multiset.floor(4),
    multiset.ceiling(4),
  ]).toEqual([1, 5, 1, 3, 5]);
  expect(
    [multiset.headMultiset(3), multiset.tailMultiset(3), multiset.elementSet().tailSet(2)].map(String),
  ).toEqual(['[1]', '[3 x 2, 5]', '[3, 5]']);
  const copy = multiset.headMultiset(4).descendingMultiset().copy().add(9);
  expect([copy.pollLastEntry(), String(copy), multiset.size]).toEqual([[1, 1], '[9, 3 x 2]', 4]);
  const plain = new Multiset([5, 3, 3, 1]);
  expect([multiset.equals(plain), plain.equals(multiset), String(multiset.union([2]))]).toEqual([
    true,
    true,
    '[1, 2, 3 x 2, 5]',
  ]);
  expect([
    multiset.headMultiset(0).isEmpty(),
    String(new TreeMultiset(structuredClone(multiset), reversed())),
  ]).toEqual([true, '[5, 3 x 2, 1]']);
  expectToFitPlatform(
    () => new TreeMultiset([2, 1, 2]),
    [new TreeMultiset([1, 2])],
    '[[1,1],[2,2]]',
    TreeMultiset.fromJSON,
  );
});

test('a refusal changes nothing', () => {
  const multiset = new TreeMultiset([1]).add(9, Number.MAX_SAFE_INTEGER - 2);
  const head = multiset.headMultiset(5);
  expectRefusal(() => head.addAll([7]), 'ERR_INVALID_VALUE', /within the view's bounds/);
  expectRefusal(() => head.add(2, 2), 'ERR_LIMIT_EXCEEDED', /2\^53/);
  expectRefusal(() => head.tailMultiset(7), 'ERR_INVALID_VALUE', /within the view's bounds/);
  expectRefusal(() => head.headMultiset(2, true), 'ERR_INVALID_TYPE', /boundType must be "open" or "closed"/);
  expectRefusal(() => head.subMultiset(1), 'ERR_INVALID_TYPE', /2 or 4 arguments/);
  expectRefusal(() => multiset.add(NaN), 'ERR_INVALID_TYPE', /NaN/);
  expect([String(head), multiset.size, multiset.select(2 ** 52)]).toEqual([
    '[1]',
    Number.MAX_SAFE_INTEGER - 1,
    9,
  ]);
});
