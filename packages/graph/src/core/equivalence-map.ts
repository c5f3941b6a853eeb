import { EQUIVALENCE, Representatives, type Equivalence } from '@psidium/internal';

/** A native `Map` whose keys compare by an equivalence. */
export class EquivalenceMap<K, V> extends Map<K, V> {
  readonly #equivalence: Equivalence<K>;
  readonly #representatives: Representatives;

  constructor(entries: Iterable<readonly [K, V]>, equivalence: Equivalence<K>) {
    super();
    this.#equivalence = equivalence;
    this.#representatives = new Representatives(equivalence);
    for (const [key, value] of entries) this.set(key, value);
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<K> {
    return this.#equivalence;
  }

  override get(key: K): V | undefined {
    return super.get(this.#representatives.find(key));
  }

  override has(key: K): boolean {
    return super.has(this.#representatives.find(key));
  }

  override set(key: K, value: V): this {
    return super.set(this.#representatives.add(key), value);
  }

  override delete(key: K): boolean {
    return super.delete(this.#representatives.delete(key));
  }

  override clear(): void {
    super.clear();
    this.#representatives.clear();
  }
}
