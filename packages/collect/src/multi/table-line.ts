import {
  AbstractMap,
  EQUIVALENCE,
  getOrInsert,
  getOrInsertComputed,
  type Equivalence,
} from '@psidium/internal';
import type { Axis } from './grid';

type AnyAxis<K, V> = Omit<Axis<unknown, K, V>, 'lineRule'>;

/** One row or column of a {@link Table}, as a live map that writes through. It follows its key even while it is empty. */
export class TableLine<K, V> extends AbstractMap<K, V> {
  readonly #axis: AnyAxis<K, V>;
  readonly #line: unknown;

  /** @internal */
  constructor(axis: AnyAxis<K, V>, line: unknown) {
    super();
    this.#axis = axis;
    this.#line = line;
  }

  get [Symbol.toStringTag](): string {
    return 'TableLine';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#axis.placeRule.equivalence;
  }

  get size(): number {
    return this.#axis.sizeOf(this.#line);
  }

  has(key: K): boolean {
    return this.get(key) !== undefined;
  }

  get(key: K): V | undefined {
    return this.#axis.get(this.#line, key);
  }

  entries(): MapIterator<[K, V]> {
    return this.#axis.entriesOf(this.#line);
  }

  set(key: K, value: V): this {
    this.#axis.set(this.#line, key, value);
    return this;
  }

  /** The value of `key`, which is first set to `value` if it is absent. */
  getOrInsert(key: K, value: V): V {
    return getOrInsert(this, key, value);
  }

  /** The value of `key`, which is first set to `compute(key)` if it is absent. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    return getOrInsertComputed(this, key, compute);
  }

  delete(key: K): boolean {
    return this.#axis.delete(this.#line, key);
  }

  clear(): void {
    for (const key of [...this.keys()]) this.delete(key);
  }
}
