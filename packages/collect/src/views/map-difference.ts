import {
  areEquivalent,
  describeElement,
  equivalenceOf,
  hashOfList,
  hasTag,
  Inspectable,
  invalidValue,
  isEquivalence,
  readEquivalence,
  wrongType,
  type AbstractMap,
  type Equivalence,
  type EquivalenceOptions,
} from '@psidium/internal';
import { HashMap } from '../hash/hash-map';
import { hashOfMap } from '../core/hash-contents';
import { TreeMap } from '../sorted/tree-map';
import { checkMap, isNavigableMap } from '../sorted/kinds';
import { unmodifiableMap } from './unmodifiable';
import type { UnmodifiableMap } from './view-types';
import { ValueDifference } from './value-difference';

const PARTS = ['onlyOnLeft', 'onlyOnRight', 'inCommon', 'differing'] as const;

type Parts<K, V> = Readonly<
  Record<'onlyOnLeft' | 'onlyOnRight' | 'inCommon', AbstractMap<K, V>> &
    Record<'differing', AbstractMap<K, ValueDifference<V>>>
>;

/** How two maps differed when they were compared. Its maps are sorted if the left one, of type `M`, was. */
export class MapDifference<K, V, M = unknown> extends Inspectable {
  private readonly parts: Parts<K, V>;

  /** @internal */
  constructor(parts: Parts<K, V>) {
    super();
    this.parts = Object.freeze(parts);
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): 'MapDifference' {
    return 'MapDifference';
  }

  /** Whether the maps had the same entries. */
  areEqual(): boolean {
    const { onlyOnLeft, onlyOnRight, differing } = this.parts;
    return onlyOnLeft.size + onlyOnRight.size + differing.size === 0;
  }

  entriesOnlyOnLeft(): UnmodifiableMap<M, K, V> {
    return this.parts.onlyOnLeft as UnmodifiableMap<M, K, V>;
  }

  entriesOnlyOnRight(): UnmodifiableMap<M, K, V> {
    return this.parts.onlyOnRight as UnmodifiableMap<M, K, V>;
  }

  /** The entries that both had, with the left map's keys and values. */
  entriesInCommon(): UnmodifiableMap<M, K, V> {
    return this.parts.inCommon as UnmodifiableMap<M, K, V>;
  }

  /** The keys that both had, with values that differ. */
  entriesDiffering(): UnmodifiableMap<M, K, ValueDifference<V>> {
    return this.parts.differing as UnmodifiableMap<M, K, ValueDifference<V>>;
  }

  equals(other: unknown): boolean {
    const that = other as MapDifference<K, V>;
    return hasTag(that, 'MapDifference') && PARTS.every((part) => this.parts[part].equals(that.parts[part]));
  }

  /** Agrees with `equals`. It is not for storing. */
  hashCode(): number {
    return hashOfList(PARTS.map((part) => hashOfMap(this.parts[part])));
  }

  /** The four maps, as `[key, value]` pairs. */
  toJSON(): Record<'onlyOnLeft' | 'onlyOnRight' | 'inCommon', [K, V][]> & {
    differing: [K, ValueDifference<V>][];
  } {
    const { onlyOnLeft, onlyOnRight, inCommon, differing } = this.parts;
    return {
      onlyOnLeft: [...onlyOnLeft],
      onlyOnRight: [...onlyOnRight],
      inCommon: [...inCommon],
      differing: [...differing],
    };
  }

  /** As Guava prints it: `not equal: only on left={a=1}: value differences={b=(2, 3)}`. */
  override toString(): string {
    const { onlyOnLeft, onlyOnRight, differing } = this.parts;
    const shown = Object.entries({
      'only on left': onlyOnLeft,
      'only on right': onlyOnRight,
      'value differences': differing,
    })
      .filter(([, map]) => map.size > 0)
      .map(([label, map]) => `: ${label}=${map.toString()}`);
    return shown.length === 0 ? 'equal' : `not equal${shown.join('')}`;
  }
}

/**
 * Compares two maps, once. If `left` is sorted, its comparator matches the keys and orders the result; otherwise keys
 * match as in a `HashMap`, with any equivalence that either map has. A map with two keys that match each other is refused.
 *
 * @param values which values are the same: an `Equivalence`, bare or as `{ equivalence }`, or a function of two. By
 * default they compare as a `HashSet`'s elements do.
 * @example
 * const changes = mapDifference(new Map([['a', 1], ['b', 2]]), new Map([['b', 3]]));
 * changes.toString(); // 'not equal: only on left={a=1}: value differences={b=(2, 3)}'
 */
export function mapDifference<K, V, M>(
  left: M & ReadonlyMap<K, V>,
  right: ReadonlyMap<K, V>,
  values?: ((left: V, right: V) => boolean) | Equivalence<NoInfer<V>> | EquivalenceOptions<V>,
): MapDifference<K, V, M> {
  checkMap(left, 'left');
  checkMap(right, 'right');
  const areSame = toValueTest(values);
  const equivalence = equivalenceOf<K>(left) ?? equivalenceOf<K>(right);
  const comparator = isNavigableMap<K, V>(left) ? left.comparator() : undefined;
  const newMap = <W>(): HashMap<K, W> | TreeMap<K, W> =>
    comparator ? new TreeMap([], comparator) : new HashMap<K, W>([], { equivalence });
  const copy = (map: ReadonlyMap<K, V>, name: string): HashMap<K, V> | TreeMap<K, V> => {
    const copied = newMap<V>();
    for (const [key, value] of map) {
      if (copied.has(key))
        throw invalidValue(`${name} must have distinct keys, got ${describeElement(key)} twice`);
      copied.set(key, value);
    }
    return copied;
  };

  const [onlyOnLeft, onlyOnRight] = [copy(left, 'left'), copy(right, 'right')];
  const [inCommon, differing] = [newMap<V>(), newMap<ValueDifference<V>>()];
  for (const [key, value] of onlyOnLeft) {
    const rightValue = onlyOnRight.get(key) as V;
    if (!onlyOnRight.delete(key)) continue;
    onlyOnLeft.delete(key);
    if (areSame(value, rightValue)) inCommon.set(key, value);
    else differing.set(key, new ValueDifference(value, rightValue));
  }
  return new MapDifference({
    onlyOnLeft: unmodifiableMap(onlyOnLeft),
    onlyOnRight: unmodifiableMap(onlyOnRight),
    inCommon: unmodifiableMap(inCommon),
    differing: unmodifiableMap(differing),
  });
}

function toValueTest<V>(
  rule: ((left: V, right: V) => boolean) | Equivalence<V> | EquivalenceOptions<V> = {},
): (left: V, right: V) => boolean {
  if (typeof rule === 'function') return rule;
  if (Object(rule) !== rule) throw wrongType('values', 'an Equivalence or a function', rule);
  const equivalence = isEquivalence(rule) ? rule : readEquivalence(rule);
  return (left, right) => areEquivalent(left, right, equivalence);
}
