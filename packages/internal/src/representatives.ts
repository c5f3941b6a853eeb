import { isValueObject, type ValueObject } from './equality';
import type { Equivalence } from './equivalence';
import { wrongType } from './errors';
import { hashOf, hashOfValueObject } from './hash-of';
import { mix } from './mix';

const LEAST_SLOTS = 4;

/**
 * Lets a native `Set` or `Map` hold keys that compare by value: it keeps one representative of each group of equal
 * keys, for the native collection to know by identity. Any other key represents itself, and costs nothing here.
 *
 * @example
 * map.set(representatives.add(key), value);
 * map.get(representatives.find(key));
 * map.delete(representatives.delete(key));
 */
export class Representatives {
  readonly #equivalence: Equivalence<unknown> | undefined;
  /** An open table, at most half full. Each slot is a hash and then a key, so that a probe reads one cache line. */
  #table: unknown[] | undefined;
  #size = 0;

  /** @param equivalence decides for every key but `null` and `undefined`, in place of `equals` and `hashCode` */
  constructor(equivalence?: Equivalence<never>) {
    this.#equivalence = equivalence as Equivalence<unknown> | undefined;
  }

  /** Whether `key` is one that another could represent. */
  covers(key: unknown): boolean {
    return this.#equivalence ? key !== undefined && key !== null : isValueObject(key);
  }

  /** The kept key that equals `key`, or else `key`. */
  find<K>(key: K): K {
    const table = this.#table;
    if (!table || !this.covers(key)) return key;
    return (table[this.#probe(table, key, this.#hash(key)) + 1] as K | undefined) ?? key;
  }

  /** As `find`, but keeps `key` if nothing equals it. */
  add<K>(key: K): K {
    if (!this.covers(key)) return key;
    const hash = this.#hash(key);
    const table = (this.#table ??= rehashed([], LEAST_SLOTS));
    const at = this.#probe(table, key, hash);
    if (table[at] !== undefined) return table[at + 1] as K;
    table[at] = hash;
    table[at + 1] = key;
    if (++this.#size * 4 > table.length) this.#table = rehashed(table, table.length);
    return key;
  }

  /** As `find`, and forgets the kept key. */
  delete<K>(key: K): K {
    const table = this.#table;
    if (!table || !this.covers(key)) return key;
    const at = this.#probe(table, key, this.#hash(key));
    if (table[at] === undefined) return key;
    const kept = table[at + 1] as K;
    vacate(table, at);
    if (--this.#size * 16 < table.length && table.length > LEAST_SLOTS * 2) {
      this.#table = rehashed(table, table.length / 4);
    }
    return kept;
  }

  clear(): void {
    this.#table = undefined;
    this.#size = 0;
  }

  /** Scrambled, since a class's own codes may differ only in their high bits, and cut to what V8 stores unboxed. */
  #hash(key: unknown): number {
    if (!this.#equivalence) return mix(0, hashOfValueObject(key as ValueObject)) >> 1;
    const hash: unknown = this.#equivalence.hash(key);
    if (typeof hash !== 'number') throw wrongType("the equivalence's hash", 'a number', hash);
    return mix(0, hashOf(hash)) >> 1;
  }

  /** Where the slot of `key` begins, or else the free one that it would take. */
  #probe(table: readonly unknown[], key: unknown, hash: number): number {
    const mask = table.length - 1;
    for (let at = (hash << 1) & mask; ; at = (at + 2) & mask) {
      const found = table[at];
      if (found === undefined || (found === hash && this.#areSame(key, table[at + 1]))) return at;
    }
  }

  #areSame(key: unknown, kept: unknown): boolean {
    if (Object.is(key, kept)) return true;
    return this.#equivalence ? this.#equivalence.equivalent(key, kept) : (key as ValueObject).equals(kept);
  }
}

function rehashed(old: readonly unknown[], slots: number): unknown[] {
  const table = new Array<unknown>(slots * 2).fill(undefined);
  const mask = table.length - 1;
  for (let from = 0; from < old.length; from += 2) {
    const hash = old[from] as number | undefined;
    if (hash === undefined) continue;
    let at = (hash << 1) & mask;
    while (table[at] !== undefined) at = (at + 2) & mask;
    table[at] = hash;
    table[at + 1] = old[from + 1];
  }
  return table;
}

/** Frees a slot, and moves back each later key of its run that a probe would no longer reach. */
function vacate(table: unknown[], slot: number): void {
  const mask = table.length - 1;
  let gap = slot;
  for (let at = (gap + 2) & mask; table[at] !== undefined; at = (at + 2) & mask) {
    const home = ((table[at] as number) << 1) & mask;
    if (((at - home) & mask) < ((at - gap) & mask)) continue;
    table[gap] = table[at];
    table[gap + 1] = table[at + 1];
    gap = at;
  }
  table[gap] = table[gap + 1] = undefined;
}
