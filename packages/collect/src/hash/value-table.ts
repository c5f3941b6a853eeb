import { hashInTable, isValueObject, OpenTable, removeFrom } from '@psidium/internal';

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

/** A hash table in insertion order, for keys that compare by value, with a native map for any others among them. */
export class ValueTable<K, V> extends OpenTable<Entry<K, V>> {
  readonly start: Link<K, V> = { before: undefined, after: undefined, isDeleted: false };
  #last = this.start;
  readonly #byIdentity = new Map<K, Entry<K, V>>();

  get count(): number {
    return this.size + this.#byIdentity.size;
  }

  find(key: K): Entry<K, V> | undefined {
    return this.#isByValue(key)
      ? this.lookUp(key, hashInTable(key, this.equivalence))
      : this.#byIdentity.get(key);
  }

  set(key: K, value: V): void {
    const hash = this.#isByValue(key) ? hashInTable(key, this.equivalence) : undefined;
    const found = hash === undefined ? this.#byIdentity.get(key) : this.lookUp(key, hash);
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
    if (hash === undefined) this.#byIdentity.set(key, entry);
    else this.insert(entry, hash);
    this.#last = this.#last.after = entry;
  }

  delete(key: K): boolean {
    const entry = this.#isByValue(key) ? removeFrom(this, key) : this.#byIdentity.get(key);
    if (!entry) return false;
    this.#byIdentity.delete(key);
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
    this.#byIdentity.clear();
    for (let entry = this.start.after; entry; entry = entry.after) entry.isDeleted = true;
    this.start.after = undefined;
    this.#last = this.start;
  }

  protected keyOf(entry: Entry<K, V>): K {
    return entry.key;
  }

  #isByValue(key: K): boolean {
    return this.equivalence !== undefined || isValueObject(key);
  }
}
