import { hashOf } from '@psidium/internal';

/** Dates that tie are one element of a sorted set, so they hash alike. */
function hashOfKey(key: unknown): number {
  return hashOf(key instanceof Date ? key.getTime() : key);
}

/** The sum of the elements' hash codes, as in Java, so that order does not count. */
export function hashOfSet(set: Iterable<unknown>): number {
  let hash = 0;
  for (const element of set) hash = (hash + hashOfKey(element)) | 0;
  return hash;
}

/** The sum of each key's hash code XOR its value's, as in Java. */
export function hashOfMap(map: Iterable<readonly [unknown, unknown]>): number {
  let hash = 0;
  for (const [key, value] of map) hash = (hash + (hashOfKey(key) ^ hashOf(value))) | 0;
  return hash;
}
