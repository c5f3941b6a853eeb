import { equivalenceOf, hashOfList, hashOfUnordered } from '@psidium/internal';

/** Order does not count. Dates that tie are one element of a sorted set, so they hash alike. */
export function hashOfSet(set: Iterable<unknown>): number {
  return hashOfUnordered(set);
}

/** The hash of entries in any order, whose keys hash by the map's equivalence if it has one. */
export function hashOfMap(map: Iterable<readonly [unknown, unknown]>): number {
  const equivalence = equivalenceOf(map);
  if (!equivalence) return hashOfUnordered(map, hashOfList);
  return hashOfUnordered(map, ([key, value]) =>
    hashOfList([key === null || key === undefined ? key : equivalence.hash(key), value]),
  );
}
