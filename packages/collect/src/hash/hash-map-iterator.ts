import { BaseIterator } from '@psidium/internal';
import type { Picker } from '../core/store';
import type { Link, ValueTable } from './value-table';

/** Walks a `HashMap`'s native map and then its table. As a native iterator does, it sees every change meanwhile. */
export class HashMapIterator<K, V, R> extends BaseIterator<R> {
  #native: Iterator<R> | undefined;
  /** The table may not exist until the native map has been walked. */
  readonly #table: () => ValueTable<K, V> | undefined;
  readonly #pick: Picker<K, V, R>;
  #link: Link<K, V> | undefined;

  constructor(native: Iterator<R>, table: () => ValueTable<K, V> | undefined, pick: Picker<K, V, R>) {
    super();
    this.#native = native;
    this.#table = table;
    this.#pick = pick;
  }

  next(): IteratorResult<R, undefined> {
    if (this.#native) {
      const result = this.#native.next();
      if (result.done !== true) return result;
      this.#native = undefined;
      this.#link = this.#table()?.start;
    }
    while (this.#link?.isDeleted) this.#link = this.#link.before;
    const entry = (this.#link = this.#link?.after);
    return entry
      ? { value: this.#pick(entry.key, entry.value), done: false }
      : { value: undefined, done: true };
  }
}
