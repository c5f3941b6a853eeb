import { Representatives, type Equivalence } from '@psidium/internal';

/**
 * A map whose keys compare by the equality protocol or an equivalence, and may come and go without end.
 *
 * In V8, deleting a key from a large `Map` and setting it again lengthens that key's hash chain each time, until the
 * map is next rebuilt. So a removed key stays, without a value, until such keys are a sixteenth of the map.
 */
export class ElementMap<K, T> {
  readonly #entries = new Map<K, T | undefined>();
  readonly #representatives: Representatives;
  #retired: K[] = [];

  constructor(equivalence?: Equivalence<K>) {
    this.#representatives = new Representatives(equivalence);
  }

  get(key: K): T | undefined {
    return this.#entries.get(this.#representatives.find(key));
  }

  set(key: K, value: T): void {
    this.#entries.set(this.#representatives.add(key), value);
  }

  delete(key: K): void {
    const entries = this.#entries;
    const kept = this.#representatives.delete(key);
    entries.set(kept, undefined);
    if (this.#retired.push(kept) * 16 < entries.size) return;
    for (const retired of this.#retired) if (entries.get(retired) === undefined) entries.delete(retired);
    this.#retired = [];
  }
}
