import type { Comparator } from '@psidium/internal';

const BLOCK = 256;

/**
 * Distinct items in a comparator's order, with ties in the order that they came. They are kept in blocks, so an item
 * costs O(log n) comparisons and one short move. Only reading compares, so a change never throws.
 */
export class SortedList<T> {
  readonly #compare: Comparator<T>;
  /** None is empty. */
  readonly #blocks: T[][] = [];
  readonly #blockOf = new Map<T, T[]>();
  /** Added since the last reading. */
  readonly #waiting = new Set<T>();

  constructor(items: Iterable<T>, compare: Comparator<T>) {
    this.#compare = compare;
    const sorted = [...items].sort(compare);
    for (let at = 0; at < sorted.length; at += BLOCK)
      this.#addBlock(at / BLOCK, sorted.slice(at, at + BLOCK));
  }

  add(item: T): void {
    this.#waiting.add(item);
  }

  delete(item: T): void {
    this.#waiting.delete(item);
    const block = this.#blockOf.get(item);
    if (!block) return;
    this.#blockOf.delete(item);
    block.splice(block.indexOf(item), 1);
    if (block.length === 0) this.#blocks.splice(this.#blocks.indexOf(block), 1);
  }

  *[Symbol.iterator](): Generator<T> {
    for (const item of this.#waiting) {
      this.#place(item);
      this.#waiting.delete(item);
    }
    for (const block of this.#blocks) yield* block;
  }

  #place(item: T): void {
    const follows = (other: T): boolean => this.#compare(item, other) >= 0;
    const place = Math.max(countLeading(this.#blocks, (block) => follows(block[0] as T)) - 1, 0);
    const block = this.#blocks[place] ?? [];
    block.splice(countLeading(block, follows), 0, item);
    this.#blocks[place] = block;
    this.#blockOf.set(item, block);
    if (block.length === BLOCK * 2) this.#addBlock(place + 1, block.splice(BLOCK));
  }

  #addBlock(place: number, block: T[]): void {
    this.#blocks.splice(place, 0, block);
    for (const item of block) this.#blockOf.set(item, block);
  }
}

/** How many items pass a test, if all that do come first. */
function countLeading<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
