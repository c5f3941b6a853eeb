import { exposeContents, Inspectable } from '@psidium/internal';

/** What an immutable collection needs of the mutable one that it hides. */
interface Hidden<Item, JSON> {
  isEmpty(): boolean;
  equals(other: unknown): boolean;
  toJSON(): JSON;
  toString(): string;
  [Symbol.iterator](): SetIterator<Item>;
}

/**
 * An immutable collection that is neither a set nor a map. It answers from a mutable one of its kind, which nobody else
 * can reach, and compares by value, so it can be an element or a key.
 */
export abstract class ImmutableValue<Item, JSON> extends Inspectable {
  abstract readonly [Symbol.toStringTag]: string;
  readonly #hidden: Hidden<Item, JSON>;
  readonly #hash: () => number;
  readonly #memo: { hashCode?: number } = {};

  /** @internal A subclass freezes the object, once it has added its own fields. */
  constructor(hidden: Hidden<Item, JSON>, hash: () => number) {
    super();
    this.#hidden = hidden;
    this.#hash = hash;
    exposeContents(this);
  }

  isEmpty(): boolean {
    return this.#hidden.isEmpty();
  }

  [Symbol.iterator](): SetIterator<Item> {
    return this.#hidden[Symbol.iterator]();
  }

  /** Whether `other` is a collection of the same kind, mutable or not, with equal contents. */
  equals(other: unknown): boolean {
    return this.#hidden.equals(other);
  }

  /** Agrees with `equals`. It is not for storing. */
  hashCode(): number {
    return (this.#memo.hashCode ??= this.#hash());
  }

  /** The same JSON as the mutable form's. */
  toJSON(): JSON {
    return this.#hidden.toJSON();
  }

  /** As Guava prints it. */
  override toString(): string {
    return this.#hidden.toString();
  }

  /** @internal */
  comparedContents(): unknown {
    return (this.#hidden as unknown as this).comparedContents();
  }
}
