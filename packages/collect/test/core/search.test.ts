import { compareNaturally } from '@psidium/internal';
import { expect, test } from 'vitest';
import { search } from '../../src/core/search';

test.each([
  ['numbers', (n) => n / 4],
  ['strings', (n) => String.fromCharCode(100 + n)],
  ['bigints', BigInt],
])('a search of %s agrees with a scan, at every length and place', (_, toKey) => {
  for (let length = 0; length <= 70; length++) {
    const keys = Array.from({ length }, (_, at) => toKey(at * 2));
    const probes = Array.from({ length: length * 2 + 1 }, (_, at) => toKey(at - 1));
    expect(probes.map((key) => search(keys, key, compareNaturally))).toEqual(
      probes.map((key) =>
        keys.includes(key) ? keys.indexOf(key) : ~keys.filter((other) => other < key).length,
      ),
    );
  }
});
