// `AbstractSet` and `HashSet` share a file because each needs the other.
import { checkFunction } from './checks';
import {
  EQUIVALENCE,
  equivalenceOf,
  readEquivalence,
  type Equivalence,
  type EquivalenceOptions,
} from './equivalence';
import { exposeContents, toItems } from './expose-contents';
import { Inspectable } from './inspectable';
import { printOnce } from './print-once';
import { Representatives } from './representatives';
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
    return resultOf(this, methods.union(this, other));
  }

  intersection<U>(other: SetLike<U>): Set<T & U> {
    return resultOf(this, methods.intersection(this, other));
  }

  difference<U>(other: SetLike<U>): Set<T> {
    return resultOf(this, methods.difference(this, other));
  }

  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    return resultOf(this, methods.symmetricDifference(this, other));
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

  /** @internal */
  comparedContents(): unknown {
    return new Set(this);
  }
}

/**
 * A native `Set` in all but one thing: objects that have `equals` and `hashCode` are compared by value, or all elements
 * by the `equivalence` given. It iterates in insertion order, and keeps the first of equal elements. `add`, `has` and
 * `delete` take constant time, plus one comparison for each element whose hash code collides.
 *
 * @example
 * new HashSet([tuple(1, 2)]).has(tuple(1, 2)); // true
 * new HashSet([new Date(0)], { equivalence: byContents() }).has(new Date(0)); // true
 */
export class HashSet<T> extends AbstractSet<T> {
  readonly #elements = new Set<T>();
  readonly #representatives: Representatives;

  constructor(items: Iterable<T> = [], options?: EquivalenceOptions<T>) {
    super();
    this.#representatives = new Representatives(readEquivalence(options));
    for (const item of toItems(items, 'items')) this.#elements.add(this.#representatives.add(item));
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#representatives.equivalence;
  }

  get size(): number {
    return this.#elements.size;
  }

  has(value: T): boolean {
    return this.#elements.has(this.#representatives.find(value));
  }

  values(): SetIterator<T> {
    return this.#elements.values();
  }

  add(value: T): this {
    this.#elements.add(this.#representatives.add(value));
    return this;
  }

  delete(value: T): boolean {
    return this.#elements.delete(this.#representatives.delete(value));
  }

  clear(): void {
    this.#elements.clear();
    this.#representatives.clear();
  }

  /** A new set with the same elements and equivalence. */
  copy(): HashSet<T> {
    return new HashSet(this, { equivalence: equivalenceOf(this) });
  }
}

function resultOf<T>(set: object, elements: Set<unknown>): Set<T> {
  const equivalence = equivalenceOf(set);
  return (equivalence ? new HashSet(elements, { equivalence }) : elements) as Set<T>;
}

/** By shape, so that sets from other packages and realms count. A map differs in having `get`. */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  const set = value as Partial<ReadonlySet<unknown>> | null | undefined;
  return typeof set?.has === 'function' && typeof set.keys === 'function' && 'size' in set && !('get' in set);
}
