import {
  AbstractSet,
  EQUIVALENCE,
  equivalenceOf,
  withEquivalenceOf,
  type Equivalence,
} from '@psidium/internal';

/** A set that can be changed, ours or native. */
export interface MutableSet<T> extends ReadonlySet<T> {
  add(value: T): unknown;
  delete(value: T): boolean;
  clear(): void;
}

/**
 * A base class for a decorator of a set. `size`, `has`, `values`, `add`, `delete` and `clear` go to the delegate. All
 * else is built on those, so overriding one changes every method that depends on it.
 *
 * @example
 * class Tags extends ForwardingSet<string> {
 *   readonly #tags = new Set<string>();
 *   protected delegate() { return this.#tags; }
 *   override add(tag: string) { return super.add(tag.toLowerCase()); }
 * }
 */
export abstract class ForwardingSet<T> extends AbstractSet<T> {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- a subclass inherits this one, which is public
  constructor() {
    super();
  }

  /** The set to forward to. It is asked for on each call. */
  protected abstract delegate(): MutableSet<T>;

  get [Symbol.toStringTag](): string {
    return 'ForwardingSet';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return equivalenceOf(this.delegate());
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }

  get size(): number {
    return this.delegate().size;
  }

  has(value: T): boolean {
    return this.delegate().has(value);
  }

  values(): SetIterator<T> {
    return this.delegate().values();
  }

  add(value: T): this {
    this.delegate().add(value);
    return this;
  }

  delete(value: T): boolean {
    return this.delegate().delete(value);
  }

  clear(): void {
    this.delegate().clear();
  }
}
