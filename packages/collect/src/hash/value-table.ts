import { hashInTable, OpenTable, removeFrom } from '@psidium/internal';

/** A place in the order of insertion. */
export interface Link<K, V> {
  /** Kept by a deleted entry, so that an iterator that rests there finds its way back. */
  before: Link<K, V> | undefined;
  after: Entry<K, V> | undefined;
  isDeleted: boolean;
}

interface Entry<K, V> extends Link<K, V> {
  readonly key: K;
  value: V;
}

/** A hash table in insertion order, for keys that compare by value. */
export class ValueTable<K, V> extends OpenTable<Entry<K, V>> {
  readonly start: Link<K, V> = { before: undefined, after: undefined, isDeleted: false };
  #last = this.start;

  find(key: K): Entry<K, V> | undefined {
    return this.lookUp(key, hashInTable(key, this.equivalence));
  }

  set(key: K, value: V): void {
    const hash = hashInTable(key, this.equivalence);
    const found = this.lookUp(key, hash);
    if (found) {
      found.value = value;
      return;
    }
    const canonicalKey = (key === 0 ? 0 : key) as K; // -0 is 0
    const entry: Entry<K, V> = {
      before: this.#last,
      after: undefined,
      isDeleted: false,
      key: canonicalKey,
      value,
    };
    this.insert(entry, hash);
    this.#last = this.#last.after = entry;
  }

  delete(key: K): boolean {
    const entry = removeFrom(this, key);
    if (!entry) return false;
    const before = entry.before as Link<K, V>;
    before.after = entry.after;
    if (entry.after) entry.after.before = before;
    else this.#last = before;
    entry.isDeleted = true;
    entry.after = undefined;
    return true;
  }

  override clear(): void {
    super.clear();
    for (let entry = this.start.after; entry; entry = entry.after) entry.isDeleted = true;
    this.start.after = undefined;
    this.#last = this.start;
  }

  protected keyOf(entry: Entry<K, V>): K {
    return entry.key;
  }
}
