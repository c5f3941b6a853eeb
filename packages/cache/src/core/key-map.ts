import { Representatives, type Equivalence } from '@psidium/internal';

/** As much of a map as a cache needs, with keys that compare by value or by an equivalence. */
export class KeyMap<K, V> {
  readonly #map = new Map<K, V>();
  readonly #keys: Representatives;

  constructor(equivalence: Equivalence<never> | undefined) {
    this.#keys = new Representatives(equivalence);
  }

  get size(): number {
    return this.#map.size;
  }

  get(key: K): V | undefined {
    return this.#map.get(this.#keys.find(key));
  }

  set(key: K, value: V): void {
    this.#map.set(this.#keys.add(key), value);
  }

  delete(key: K): void {
    if (this.#map.size > 0) this.#map.delete(this.#keys.delete(key));
  }

  values(): Iterable<V> {
    return this.#map.values();
  }

  clear(): void {
    this.#map.clear();
    this.#keys.clear();
  }
}
