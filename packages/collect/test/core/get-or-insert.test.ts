import { expect, test } from 'vitest';
import { HashMap, TreeMap } from '../../src';

test.each([HashMap, TreeMap])(
  'in a $name, a key whose value is undefined is present, and -0 is 0',
  (Type) => {
    const map = new Type([[1, undefined]]);
    expect([map.getOrInsert(1, 'a'), map.getOrInsertComputed(1, () => 'a')]).toEqual([undefined, undefined]);
    expect(map.getOrInsertComputed(-0, (...args) => args)).toEqual([0]);
  },
);
