import { areEqual, checkInteger, checkPresent } from '@psidium/internal';
import { AbstractQueue, presentItems } from './abstract-queue';

/**
 * A first-in, first-out queue that drops its oldest item to make room for a new one. `add`, `poll` and `at` take O(1),
 * and `has` and `delete` O(n). Memory follows the most items that it has held, not `maximumSize`.
 *
 * @example
 * const recent = new EvictingQueue<string>(2);
 * recent.add('a').add('b').add('c').toArray(); // ['b', 'c']
 */
export class EvictingQueue<T> extends AbstractQueue<T> {
  readonly #maximumSize: number;
  /** A ring, whose length is a power of two. */
  #slots: (T | undefined)[] = [undefined];
  #head = 0;
  #size = 0;

  /** @param maximumSize from 0 up */
  constructor(maximumSize: number, items: Iterable<T> = []) {
    super();
    checkInteger(maximumSize, 'maximumSize', 0, Number.MAX_SAFE_INTEGER);
    this.#maximumSize = maximumSize;
    for (const item of presentItems(items)) this.#add(item);
  }

  get [Symbol.toStringTag](): string {
    return 'EvictingQueue';
  }

  get size(): number {
    return this.#size;
  }

  get maximumSize(): number {
    return this.#maximumSize;
  }

  /** How many items can be added before one is dropped. */
  remainingCapacity(): number {
    return this.#maximumSize - this.#size;
  }

  add(item: T): this {
    checkPresent(item, 'item');
    this.#add(item);
    return this;
  }

  /** Adds each item in turn. If one is refused, none is added. */
  addAll(items: Iterable<T>): this {
    for (const item of new EvictingQueue(this.#maximumSize, items)) this.#add(item);
    return this;
  }

  /** The oldest item, or `undefined` if there are none. */
  peek(): T | undefined {
    return this.#slots[this.#head];
  }

  /** Deletes and returns the oldest item, if there is one. */
  poll(): T | undefined {
    if (this.#size === 0) return undefined;
    const item = this.#slots[this.#head];
    this.#slots[this.#head] = undefined;
    this.#head = this.#slotOf(1);
    this.#size--;
    return item;
  }

  /** As an array's `at`: 0 is the oldest item, and -1 the newest. */
  at(index: number): T | undefined {
    checkInteger(index, 'index', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const offset = index < 0 ? index + this.#size : index;
    return offset >= 0 && offset < this.#size ? this.#slots[this.#slotOf(offset)] : undefined;
  }

  /** Whether an item equals `item`, as elements of a `HashSet` do. */
  has(item: T): boolean {
    return this.#indexOf(item) >= 0;
  }

  /** Deletes the oldest item that equals `item`, and returns whether there was any. */
  delete(item: T): boolean {
    const index = this.#indexOf(item);
    if (index < 0) return false;
    for (let at = index; at > 0; at--) this.#slots[this.#slotOf(at)] = this.#slots[this.#slotOf(at - 1)];
    this.poll();
    return true;
  }

  clear(): void {
    this.#slots = [undefined];
    this.#head = this.#size = 0;
  }

  /** A new queue with the same items and maximum size. */
  copy(): EvictingQueue<T> {
    return new EvictingQueue(this.#maximumSize, this);
  }

  toArray(): T[] {
    const items = new Array<T>(this.#size);
    for (let at = 0; at < items.length; at++) items[at] = this.#slots[this.#slotOf(at)] as T;
    return items;
  }

  #add(item: T): void {
    if (this.#size === this.#maximumSize) {
      if (this.#size === 0) return;
      this.#slots[this.#head] = undefined;
      this.#slots[this.#slotOf(this.#size)] = item;
      this.#head = this.#slotOf(1);
    } else {
      if (this.#size === this.#slots.length) this.#grow();
      this.#slots[this.#slotOf(this.#size++)] = item;
    }
  }

  #grow(): void {
    const slots = new Array<T | undefined>(this.#size * 2).fill(undefined);
    for (let at = 0; at < this.#size; at++) slots[at] = this.#slots[this.#slotOf(at)];
    this.#slots = slots;
    this.#head = 0;
  }

  #slotOf(index: number): number {
    return (this.#head + index) & (this.#slots.length - 1);
  }

  #indexOf(item: T): number {
    for (let at = 0; at < this.#size; at++) if (areEqual(this.#slots[this.#slotOf(at)], item)) return at;
    return -1;
  }
}
