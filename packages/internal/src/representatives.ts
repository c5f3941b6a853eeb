import { isValueObject } from './equality';
import { hashInTable } from './hash-of';
import { OpenTable, removeFrom } from './open-table';

/** Keeps the first of each group of equal keys. Any key that compares by identity stands for itself, and costs nothing. */
export class KeyIndex extends OpenTable<unknown> {
  /** The kept key that equals `key`, or else `key`. */
  find<K>(key: K): K {
    return this.size > 0 && this.covers(key)
      ? ((this.lookUp(key, hashInTable(key, this.equivalence)) as K | undefined) ?? key)
      : key;
  }

  /** As `find`, but keeps `key` if nothing equals it. */
  add<K>(key: K): K {
    if (!this.covers(key)) return key;
    const hash = hashInTable(key, this.equivalence);
    const kept = this.lookUp(key, hash) as K | undefined;
    if (kept === undefined) this.insert(key, hash);
    return kept ?? key;
  }

  protected keyOf(key: unknown): unknown {
    return key;
  }

  /** Whether `key` is one that another could represent. */
  protected covers(key: unknown): boolean {
    return this.equivalence ? key !== undefined && key !== null : isValueObject(key);
  }
}

/**
 * Lets a native `Set` or `Map` hold keys that compare by value: it keeps one representative of each group of equal
 * keys, for the native collection to know by identity. Any other key represents itself, and costs nothing here.
 *
 * @example
 * map.set(representatives.add(key), value);
 * map.get(representatives.find(key));
 * map.delete(representatives.delete(key));
 */
export class Representatives extends KeyIndex {
  /** As `find`, and forgets the kept key. */
  delete<K>(key: K): K {
    return this.size > 0 && this.covers(key) ? ((removeFrom(this, key) as K | undefined) ?? key) : key;
  }
}
