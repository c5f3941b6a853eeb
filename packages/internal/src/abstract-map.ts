import { checkFunction } from './checks';
import { areEqual } from './equality';
import { equivalenceOf } from './equivalence';
import { exposeContents } from './expose-contents';
import { Inspectable } from './inspectable';
import { printOnce } from './print-once';
import { SetOperand } from './set-like';
import { toText } from './to-text';

/** A `ReadonlyMap`. A subclass supplies `size`, `get`, `has`, `entries` and a tag, and keeps its state `#private`. */
export abstract class AbstractMap<K, V> extends Inspectable implements ReadonlyMap<K, V> {
  abstract readonly [Symbol.toStringTag]: string;
  abstract readonly size: number;
  abstract get(key: K): V | undefined;
  abstract has(key: K): boolean;
  abstract entries(): MapIterator<[K, V]>;

  protected constructor() {
    super();
    exposeContents(this);
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  *keys(): MapIterator<K> {
    for (const entry of this) yield entry[0];
  }

  *values(): MapIterator<V> {
    for (const entry of this) yield entry[1];
  }

  forEach(action: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }

  /** Whether `other` is a map, ours or native, with the same entries in any order. */
  equals(other: unknown): boolean {
    if (!isMap(other) || this.size !== other.size) return false;
    for (const [key, value] of (other as ReadonlyMap<K, V>).entries()) {
      if (!this.has(key) || !areEqual(this.get(key), value)) return false;
    }
    // Two of its keys may be one of ours, which would leave another of ours unmatched.
    const keys = new SetOperand(other, equivalenceOf(this));
    for (const key of this.keys()) if (!keys.has(key)) return false;
    return true;
  }

  /** The `[key, value]` pairs, in order. */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** As Guava prints a map: `{a=1, b=2}`, with `(this Map)` where it holds itself. */
  override toString(): string {
    const show = ([key, value]: [K, V]): string => `${toText(key)}=${toText(value)}`;
    return printOnce(this, '(this Map)', () => `{${Array.from(this, show).join(', ')}}`);
  }

  /** @internal */
  comparedContents(): unknown {
    return new Map(this);
  }
}

/** A class that has a map's methods, with another meaning, says so by having this key. */
export const NOT_A_MAP = /* @__PURE__ */ Symbol.for('psidium.notAMap');

/** By shape, so that maps from other packages and realms count. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  const map = value as Partial<ReadonlyMap<unknown, unknown>> | null | undefined;
  return (
    typeof map?.get === 'function' &&
    typeof map.entries === 'function' &&
    'size' in map &&
    !(NOT_A_MAP in map)
  );
}
