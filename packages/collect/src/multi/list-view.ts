import { areEqual, checkInteger, exposeContents, Inspectable } from '@psidium/internal';
import { listText } from '../core/list-text';

/** A live view of a list, with no way to change it. `size` and `at` take O(1). */
export class ReadonlyListView<T> extends Inspectable {
  readonly #items: () => readonly T[];

  /** @internal */
  constructor(items: () => readonly T[]) {
    super();
    this.#items = items;
    exposeContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyListView';
  }

  get size(): number {
    return this.#items().length;
  }

  /** As an array's `at`: a negative index counts from the end, and one out of range gives `undefined`. */
  at(index: number): T | undefined {
    checkInteger(index, 'index', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    return this.#items().at(index);
  }

  has(item: T): boolean {
    return this.#items().some((kept) => areEqual(kept, item));
  }

  /** It goes by index, as an array's does: it visits items that are added, and a deletion makes it skip one. */
  *[Symbol.iterator](): SetIterator<T> {
    for (let at = 0, items; at < (items = this.#items()).length; at++) yield items[at] as T;
  }

  toJSON(): T[] {
    return [...this.#items()];
  }

  /** `[a, b]` */
  override toString(): string {
    return listText(this);
  }

  /** @internal */
  comparedContents(): unknown {
    return this.toJSON();
  }
}
