import {
  AbstractMap,
  EQUIVALENCE,
  equivalenceOf,
  getOrInsert,
  getOrInsertComputed,
  type Equivalence,
} from '@psidium/internal';

/** A map that can be changed, ours or native. */
export interface MutableMap<K, V> extends ReadonlyMap<K, V> {
  set(key: K, value: V): unknown;
  delete(key: K): boolean;
  clear(): void;
}

/**
 * A base class for a decorator of a map. `size`, `has`, `get`, `entries`, `set`, `delete` and `clear` go to the
 * delegate. All else is built on those, so overriding one changes every method that depends on it.
 *
 * @example
 * class Counts extends ForwardingMap<string, number> {
 *   readonly #counts = new Map<string, number>();
 *   protected delegate() { return this.#counts; }
 *   override get(word: string) { return super.get(word) ?? 0; }
 * }
 */
export abstract class ForwardingMap<K, V> extends AbstractMap<K, V> {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a subclass inherits this one, which is public
  constructor() {
    super();
  }

  /** The map to forward to. It is asked for on each call. */
  protected abstract delegate(): MutableMap<K, V>;

  get [Symbol.toStringTag](): string {
    return 'ForwardingMap';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return equivalenceOf(this.delegate());
  }

  get size(): number {
    return this.delegate().size;
  }

  has(key: K): boolean {
    return this.delegate().has(key);
  }

  get(key: K): V | undefined {
    return this.delegate().get(key);
  }

  entries(): MapIterator<[K, V]> {
    return this.delegate().entries();
  }

  set(key: K, value: V): this {
    this.delegate().set(key, value);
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
    return this.delegate().delete(key);
  }

  clear(): void {
    this.delegate().clear();
  }
}
