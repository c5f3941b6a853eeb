import { hashOfList, hashOfUnordered } from '@psidium/internal';

/** Order does not count. Dates that tie are one element of a sorted set, so they hash alike. */
export function hashOfSet(set: Iterable<unknown>): number {
  return hashOfUnordered(set);
}

/** The hash of entries or cells, in any order. */
export function hashOfMap(map: Iterable<readonly unknown[]>): number {
  return hashOfUnordered(map, hashOfList);
}
