import type { ReadonlySetView } from '../core/unsorted-set-views';

/** What a space was made from, and the part of it that this is, as decimal text. */
export interface CombinatorialSpaceJSON {
  /** Of a Cartesian product. */
  axes?: readonly (readonly unknown[])[];
  /** Of a product of a record: the name of each axis. */
  names?: readonly string[];
  /** Of any other space. */
  items?: readonly unknown[];
  /** Of combinations and arrangements. */
  k?: number;
  /** Of list combinations. */
  repetition?: boolean;
  /** Of ordered permutations, whose `items` are sorted: the length of each run of ties. */
  ties?: readonly number[];
  from: string;
  to: string;
}

/**
 * An immutable sequence whose members are made on demand. Only iteration enumerates it, and it can be iterated any
 * number of times. `Query` is what may be looked up in it.
 */
export interface CombinatorialSpace<T, Query = T> {
  /** The exact number of members. Throws past `Number.MAX_SAFE_INTEGER`, where `bigSize` still answers. */
  readonly size: number;
  /** The exact number of members, however many. */
  readonly bigSize: bigint;
  /** Whether a member has these contents. */
  has(member: Query): boolean;
  /** As an array's `at`: a negative index counts from the end, and one out of range gives `undefined`. */
  at(index: number | bigint): T | undefined;
  /** The index of the first member with these contents, or -1. It is a `bigint` only if no `number` is safe for it. */
  indexOf(member: Query): number | bigint;
  /** As an array's `slice`, but lazy. */
  slice(from?: number | bigint, to?: number | bigint): CombinatorialSpace<T, Query>;
  [Symbol.iterator](): SetIterator<T>;
  /** Describes the space without enumerating it. */
  toJSON(): CombinatorialSpaceJSON;
}

/** A {@link CombinatorialSpace} as this package makes it. */
export interface LazySpace<T, Query = T> extends CombinatorialSpace<T, Query> {
  slice(from?: number | bigint, to?: number | bigint): LazySpace<T, Query>;
  /** All the members, of which there may be at most 2^25. */
  toArray(): T[];
  /**
   * Whether `other` is a space or an array with equal members in the same order. Two whole spaces of one kind and shape
   * are compared by their input; others are walked as far as their first difference.
   */
  equals(other: unknown): boolean;
  /** The call that makes it, such as `permutations([1, 2, 3]).slice(0, 2)`. */
  toString(): string;
}

/** A whole Cartesian product. */
export interface ProductSpace<T, Query = T> extends LazySpace<T, Query> {
  /** The distinct members as a lazy set, in which they compare by contents. */
  asSet(): ReadonlySetView<Query>;
}
