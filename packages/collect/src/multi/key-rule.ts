import {
  checkEquivalence,
  checkFunction,
  HashSet,
  invalidType,
  type Comparator,
  type Equivalence,
} from '@psidium/internal';
import { HashMap } from '../hash/hash-map';
import { TreeMap } from '../sorted/tree-map';
import { TreeSet } from '../sorted/tree-set';

export type AnyMap<K, V> = HashMap<K, V> | TreeMap<K, V>;

/** How keys are told apart: by a comparator, which also sorts them, by an equivalence, or else by the default rule. */
export interface KeyRule<K> {
  readonly comparator: Comparator<K> | undefined;
  readonly equivalence: Equivalence<K> | undefined;
}

/** The rule that two of a caller's options give, each named as the caller knows it. */
export function toKeyRule<K>(
  [comparatorName, comparator]: readonly [string, Comparator<K> | undefined],
  [equivalenceName, equivalence]: readonly [string, Equivalence<K> | undefined],
): KeyRule<K> {
  if (comparator !== undefined) checkFunction(comparator, comparatorName);
  checkEquivalence(equivalence, equivalenceName);
  if (comparator && equivalence) {
    throw invalidType(
      `give ${comparatorName} or ${equivalenceName}, not both: what a comparator ties is one key`,
    );
  }
  return { comparator, equivalence };
}

export function newMap<K, V>({ comparator, equivalence }: KeyRule<K>): AnyMap<K, V> {
  return comparator
    ? new TreeMap<K, V>([], comparator)
    : new HashMap<K, V>([], equivalence && { equivalence });
}

export function newSet<T>({ comparator, equivalence }: KeyRule<T>): HashSet<T> | TreeSet<T> {
  return comparator ? new TreeSet<T>([], comparator) : new HashSet<T>([], equivalence && { equivalence });
}
