import { checkType, invalidValue, limitExceeded } from '@psidium/internal';
import { checkLong, type Long } from '../core/long';

/** 2^34 bits, or 2 GiB. */
export const MAX_LONGS = 0x10000000;

/** Guava's format keeps the count in one byte. */
const MAX_HASH_COUNT = 255;

export interface Shape {
  readonly longs: number;
  readonly hashCount: number;
}

/** The size that Guava picks. The arithmetic is in Guava's order, since it decides the rounding. */
export function shapeFor(expectedInsertions: Long, fpp: number): Shape {
  checkLong(expectedInsertions, 'expectedInsertions');
  if (expectedInsertions < 0) {
    throw invalidValue(`expectedInsertions must not be negative, got ${expectedInsertions}`);
  }
  checkType(fpp, 'fpp', 'number');
  if (!(fpp > 0 && fpp < 1)) throw invalidValue(`fpp must be above 0 and below 1, got ${fpp}`);

  const ln2 = Math.log(2);
  const bits = Math.trunc((-Math.max(Number(expectedInsertions), 1) * Math.log(fpp)) / (ln2 * ln2));
  const longs = Math.max(Math.ceil(bits / 64), 1);
  if (longs > MAX_LONGS) {
    throw limitExceeded(
      `${expectedInsertions} insertions at an fpp of ${fpp} need ${bits} bits; the limit is 2^34`,
    );
  }
  const hashCount = Math.max(Math.round(-Math.log(fpp) / ln2), 1);
  if (hashCount > MAX_HASH_COUNT) {
    throw limitExceeded(`an fpp of ${fpp} needs ${hashCount} hashes an item; the limit is ${MAX_HASH_COUNT}`);
  }
  return { longs, hashCount };
}
