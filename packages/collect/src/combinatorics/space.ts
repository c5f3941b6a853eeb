import {
  areEqual,
  BaseIterator,
  describe,
  hasTag,
  Inspectable,
  invalidType,
  invalidValue,
} from '@psidium/internal';
import { checkListable, toSafeSize } from '../core/lazy-size';
import { haveSameParts } from './members';
import type { CombinatorialSpaceJSON, LazySpace } from './space-types';

/** A whole space, and how it numbers its members. Ranks count from 0. */
export interface Numbering<T> {
  readonly tag: string;
  readonly size: bigint;
  /** What it was made from. Its arrays are frozen copies, since V8 reads frozen arrays slowly. */
  readonly input: Omit<CombinatorialSpaceJSON, 'from' | 'to'>;
  /** The call that made it. */
  text(): string;
  /** A function that returns the member of that rank, and then each that follows. It is never called past the end. */
  walk(rank: bigint): () => T;
  /** A rank of `member`: the least from `from` on, if there is one. `undefined` will do if there is none. */
  find(member: unknown, from: bigint): bigint | undefined;
}

export class Space<T> extends Inspectable implements LazySpace<T, unknown> {
  readonly #numbering: Numbering<T>;
  /** For `toEqual` and `deepStrictEqual` too. */
  private readonly input: Numbering<T>['input'];

  constructor(
    numbering: Numbering<T>,
    private readonly from = 0n,
    readonly bigSize = numbering.size,
  ) {
    super();
    this.#numbering = numbering;
    this.input = Object.freeze(numbering.input);
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return this.#numbering.tag;
  }

  get size(): number {
    return toSafeSize(this.bigSize);
  }

  has(member: unknown): boolean {
    return this.indexOf(member) >= 0;
  }

  at(index: number | bigint): T | undefined {
    const offset = this.#offset(index, 'index');
    return offset >= 0 && offset < this.bigSize ? this.#numbering.walk(this.from + offset)() : undefined;
  }

  indexOf(member: unknown): number | bigint {
    const index = (this.bigSize ? (this.#numbering.find(member, this.from) ?? -1n) : -1n) - this.from;
    if (index < 0 || index >= this.bigSize) return -1;
    return Number.isSafeInteger(Number(index)) ? Number(index) : index;
  }

  slice(from: number | bigint = 0, to: number | bigint = this.bigSize): Space<T> {
    const clamp = (offset: bigint, least: bigint): bigint =>
      offset < least ? least : offset < this.bigSize ? offset : this.bigSize;
    const start = clamp(this.#offset(from, 'from'), 0n);
    const size = clamp(this.#offset(to, 'to'), start) - start;
    return new Space(this.#numbering, this.from + start, size);
  }

  [Symbol.iterator](): SetIterator<T> {
    // Past 2^53 the count is inexact, but no iteration lives to see that.
    return new Walk(this.bigSize ? this.#numbering.walk(this.from) : undefined, Number(this.bigSize));
  }

  toArray(): T[] {
    checkListable(this.bigSize, 'toArray');
    const members = new Array<T>(this.size);
    if (members.length === 0) return members;
    const step = this.#numbering.walk(this.from);
    for (let at = 0; at < members.length; at++) members[at] = step();
    return members;
  }

  equals(other: unknown): boolean {
    const that = Object(other) as Space<unknown>;
    const size = Array.isArray(other) ? BigInt(other.length) : 'keys' in that ? undefined : that.bigSize;
    if (size !== this.bigSize || !(Symbol.iterator in that)) return false;
    if (hasTag(that, this.#numbering.tag)) {
      const [ours, theirs] = [this.toJSON(), that.toJSON()];
      if (shapeOf(ours) === shapeOf(theirs)) {
        if (haveSameItems(ours, theirs)) return true;
        // Each item shows in some member of a whole space, unless its one member is empty.
        if (size === this.#numbering.size && size > 1) return false;
      }
    }
    const members = that[Symbol.iterator]();
    for (const member of this) if (!haveSameParts(member, members.next().value)) return false;
    return true;
  }

  override toString(): string {
    const isWhole = this.bigSize === this.#numbering.size;
    return this.#numbering.text() + (isWhole ? '' : `.slice(${this.from}, ${this.from + this.bigSize})`);
  }

  toJSON(): CombinatorialSpaceJSON {
    return { ...this.input, from: String(this.from), to: String(this.from + this.bigSize) };
  }

  #offset(index: number | bigint, name: string): bigint {
    if (typeof index !== 'bigint' && !Number.isSafeInteger(index)) {
      const refuse = typeof index === 'number' ? invalidValue : invalidType;
      throw refuse(`${name} must be a safe integer or a bigint, got ${describe(index)}`);
    }
    return BigInt(index) + (index < 0 ? this.bigSize : 0n);
  }
}

class Walk<T> extends BaseIterator<T> {
  readonly #step: (() => T) | undefined;
  #left: number;

  constructor(step: (() => T) | undefined, count: number) {
    super();
    this.#step = step;
    this.#left = count;
  }

  next(): IteratorResult<T, undefined> {
    // With a single object literal, V8 can do without the object in a `for...of`.
    const done = this.#left-- <= 0;
    return { value: done ? undefined : this.#step?.(), done } as IteratorResult<T, undefined>;
  }
}

/** All that describes a space but its items. */
export function shapeOf({ axes, items, ...rest }: CombinatorialSpaceJSON): string {
  return JSON.stringify([axes?.map((axis) => axis.length), items?.length, rest]);
}

/** For two spaces of one shape. */
export function haveSameItems(a: CombinatorialSpaceJSON, b: CombinatorialSpaceJSON): boolean {
  const [ours, theirs] = [a, b].map(({ axes = [], items }) => items ?? axes.flat()) as [unknown[], unknown[]];
  return ours.every((item, at) => areEqual(item, theirs[at]));
}
