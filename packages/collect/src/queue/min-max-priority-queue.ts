import { areEqual, checkInteger, checkKeys, checkPresent, type Comparator } from '@psidium/internal';
import { compare, toComparator } from '../core/compare';
import { AbstractQueue, presentItems } from './abstract-queue';
import { IntervalHeap } from './interval-heap';

export interface MinMaxPriorityQueueOptions<T> {
  /** Natural order by default. */
  readonly comparator?: Comparator<T> | undefined;
  /** The most items to keep, from 1 up. Past it, the greatest is dropped, which may be the one just added. */
  readonly maximumSize?: number | undefined;
}

/**
 * A priority queue with two ends: the first item is the least, and the last the greatest. Peeking takes O(1), adding and
 * polling O(log n), `has` and `delete` O(n), and iteration, which is in order, O(n log n). Items that tie are all kept,
 * and come out in no set order.
 *
 * @example
 * const fastest = new MinMaxPriorityQueue([42, 17, 99], { maximumSize: 2 });
 * fastest.pollLast(); // 42
 */
export class MinMaxPriorityQueue<T> extends AbstractQueue<T> {
  readonly #heap: IntervalHeap<T>;
  readonly #maximumSize: number;

  constructor(items: Iterable<T> = [], options: MinMaxPriorityQueueOptions<T> = {}) {
    super();
    checkKeys(options, 'options', ['comparator', 'maximumSize']);
    const { comparator, maximumSize = Infinity } = options;
    if (maximumSize !== Infinity) checkInteger(maximumSize, 'maximumSize', 1, Number.MAX_SAFE_INTEGER);
    this.#heap = new IntervalHeap(toComparator(comparator));
    this.#maximumSize = maximumSize;
    for (const item of presentItems(items)) this.#offer(item);
  }

  get [Symbol.toStringTag](): string {
    return 'MinMaxPriorityQueue';
  }

  get size(): number {
    return this.#heap.items.length;
  }

  /** `Infinity` if there is none. */
  get maximumSize(): number {
    return this.#maximumSize;
  }

  comparator(): Comparator<T> {
    return this.#heap.comparator;
  }

  add(item: T): this {
    this.offer(item);
    return this;
  }

  /** As `add`, but returns whether the item was kept. A full queue keeps it only if it comes before the last. */
  offer(item: T): boolean {
    checkPresent(item, 'item');
    return this.#offer(item);
  }

  /** Adds each item in turn. If one has no place in the order, none is added. */
  addAll(items: Iterable<T>): this {
    const added = [...presentItems(items)];
    const known = this.peekFirst() ?? added[0];
    for (const item of added) compare(item, known ?? item, this.#heap.comparator);
    for (const item of added) this.#offer(item);
    return this;
  }

  /** The least item, or `undefined` if there are none. */
  peekFirst(): T | undefined {
    return this.#heap.items[0];
  }

  /** The greatest item, or `undefined` if there are none. */
  peekLast(): T | undefined {
    return this.#heap.items[this.#heap.lastIndex];
  }

  /** Deletes and returns the least item, if there is one. */
  pollFirst(): T | undefined {
    return this.#poll(0);
  }

  /** Deletes and returns the greatest item, if there is one. */
  pollLast(): T | undefined {
    return this.#poll(this.#heap.lastIndex);
  }

  /** Whether an item equals `item`, as elements of a `HashSet` do. A tie is not enough. */
  has(item: T): boolean {
    return this.#indexOf(item) >= 0;
  }

  /** Deletes one item that equals `item`, and returns whether there was any. */
  delete(item: T): boolean {
    const index = this.#indexOf(item);
    if (index >= 0) this.#heap.removeAt(index);
    return index >= 0;
  }

  clear(): void {
    this.#heap.items = [];
  }

  /** A new queue with the same items, comparator and maximum size. */
  copy(): MinMaxPriorityQueue<T> {
    const copy = new MinMaxPriorityQueue<T>([], {
      comparator: this.#heap.comparator,
      maximumSize: this.#maximumSize,
    });
    copy.#heap.items = [...this.#heap.items];
    return copy;
  }

  toArray(): T[] {
    const { items, comparator } = this.#heap;
    return [...items].sort((a, b) => compare(a, b, comparator));
  }

  #offer(item: T): boolean {
    const heap = this.#heap;
    if (heap.items.length < this.#maximumSize) heap.add(item);
    else if (compare(item, heap.items[heap.lastIndex] as T, heap.comparator) < 0)
      heap.replaceAt(heap.lastIndex, item);
    else return false;
    return true;
  }

  #poll(index: number): T | undefined {
    if (this.#heap.items.length === 0) return undefined;
    const item = this.#heap.items[index];
    this.#heap.removeAt(index);
    return item;
  }

  #indexOf(item: T): number {
    return this.#heap.items.findIndex((kept) => areEqual(kept, item));
  }
}
