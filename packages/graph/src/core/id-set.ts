/** A set of ids below a bound. It costs what it holds: a native set while that is little, and then a byte for each id. */
export class IdSet {
  readonly #bound: number;
  readonly #few = new Set<number>();
  #many: Uint8Array | undefined;

  constructor(bound: number) {
    this.#bound = bound;
  }

  has(id: number): boolean {
    return this.#many ? this.#many[id] === 1 : this.#few.has(id);
  }

  /** Returns whether the id is new. */
  add(id: number): boolean {
    const many = this.#many;
    if (!many) return this.#addToFew(id);
    if (many[id]) return false;
    many[id] = 1;
    return true;
  }

  #addToFew(id: number): boolean {
    if (this.#few.has(id)) return false;
    if (this.#few.add(id).size * 256 > this.#bound) {
      this.#many = new Uint8Array(this.#bound);
      for (const known of this.#few) this.#many[known] = 1;
    }
    return true;
  }
}
