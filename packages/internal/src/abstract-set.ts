import { checkFunction } from './checks';
import { exposeContents } from './expose-contents';
import { Inspectable } from './inspectable';
import { printOnce } from './print-once';
import type { SetLike } from './set-like';
import * as methods from './set-methods';
import { toText } from './to-text';

/**
 * A `ReadonlySet` with the ES2025 set methods on every runtime. Those return native sets, in the native order, or
 * a `HashSet` where there is an equivalence to keep. A subclass supplies `size`, `has`, `values` and a tag, and keeps its state `#private`.
 */
export abstract class AbstractSet<T> extends Inspectable implements ReadonlySet<T> {
  abstract readonly [Symbol.toStringTag]: string;
  abstract readonly size: number;
  abstract has(value: T): boolean;
  abstract values(): SetIterator<T>;

  /** @param comparedByFields for a set made by the million, whose ordinary fields already equal an equal set's */
  protected constructor(comparedByFields = false) {
    super();
    if (!comparedByFields) exposeContents(this);
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  keys(): SetIterator<T> {
    return this.values();
  }

  *entries(): SetIterator<[T, T]> {
    for (const value of this) yield [value, value];
  }

  forEach(action: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const value of this) action.call(thisArg, value, value, this);
  }

  union<U>(other: SetLike<U>): Set<T | U> {
    return this.resultOfSetMethod(methods.union(this, other)) as Set<T | U>;
  }

  intersection<U>(other: SetLike<U>): Set<T & U> {
    return this.resultOfSetMethod(methods.intersection(this, other)) as Set<T & U>;
  }

  difference<U>(other: SetLike<U>): Set<T> {
    return this.resultOfSetMethod(methods.difference(this, other)) as Set<T>;
  }

  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    return this.resultOfSetMethod(methods.symmetricDifference(this, other)) as Set<T | U>;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return methods.isSubsetOf(this, other);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return methods.isSupersetOf(this, other);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return methods.isDisjointFrom(this, other);
  }

  /** Whether `other` is a set, ours or native, with the same elements in any order. */
  equals(other: unknown): boolean {
    return isSet(other) && this.size === other.size && this.isSubsetOf(other) && this.isSupersetOf(other);
  }

  /** The elements, in order. */
  toJSON(): T[] {
    return [...this];
  }

  /** As Guava prints a set: `[a, b]`, with `(this Collection)` where it holds itself. */
  override toString(): string {
    return printOnce(this, '(this Collection)', () => `[${Array.from(this, toText).join(', ')}]`);
  }

  /** @internal What a set method returns. A set that may have an equivalence overrides it with `withEquivalenceOf`. */
  resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return elements;
  }

  /** @internal */
  comparedContents(): unknown {
    return new Set(this);
  }
}

/** By shape, so that sets from other packages and realms count. A map differs in having `get`. */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  const set = value as Partial<ReadonlySet<unknown>> | null | undefined;
  return typeof set?.has === 'function' && typeof set.keys === 'function' && 'size' in set && !('get' in set);
}
