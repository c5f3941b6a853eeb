import { compareNaturally, type Comparator } from '@psidium/internal';
import { compare } from '../core/compare';

/** Which of a node's two places: that of its least item, or that of its greatest. */
type Side = 0 | 1;

/**
 * A heap with two ends. Node `i` has a least item at `2i` and a greatest at `2i + 1`, and everything under it lies
 * between the two. The last node may have one item, which serves as both. A comparator that throws changes nothing.
 */
export class IntervalHeap<T> {
  readonly comparator: Comparator<T>;
  items: T[] = [];

  constructor(comparator: Comparator<T>) {
    this.comparator = comparator;
  }

  /** Where the greatest item is, if there are any. The least is at 0. */
  get lastIndex(): number {
    return this.items.length > 1 ? 1 : 0;
  }

  add(item: T): void {
    // The first item meets no other, and may have no order.
    if (this.items.length === 0) compare(item, item, this.comparator);
    this.#settle(this.items.length, item);
  }

  removeAt(index: number): void {
    const last = this.items.pop() as T;
    if (index === this.items.length) return;
    try {
      this.replaceAt(index, last);
    } catch (error) {
      this.items.push(last);
      throw error;
    }
  }

  /**
   * The gap sinks to a leaf and `item` rises from there. That takes one comparison a level where sinking the item takes
   * three, and most items belong near the leaves.
   */
  replaceAt(index: number, item: T): void {
    const { items, comparator } = this;
    const end = items.length - 1;
    const side = (index & 1) as Side;
    const replaced = items[index] as T;
    // Natural order never mixes types, and lets no NaN in.
    const areNumbers = comparator === compareNaturally && typeof replaced === 'number';
    let gap = index;
    try {
      for (let child = 2 * gap + 2 - side; child - side <= end; child = 2 * gap + 2 - side) {
        if (child + 2 > end) {
          child = this.#outerChildAtEnd(child, side);
        } else if (areNumbers) {
          const left = items[child] as number;
          const right = items[child + 2] as number;
          // Not a branch, which the processor would mispredict half of the time.
          child += 2 * Number(side ? right > left : right < left);
        } else if (this.#isBeyond(items[child + 2] as T, child, side)) {
          child += 2;
        }
        items[gap] = items[child] as T;
        gap = child;
      }
      this.#settle(gap, item);
    } catch (error) {
      this.#shiftDown(gap, index, side, replaced);
      throw error;
    }
  }

  /** Picks between children of which the second is missing, or is the last node and has its one item on the other side. */
  #outerChildAtEnd(child: number, side: Side): number {
    const end = this.items.length - 1;
    const hasSecond = side === 1 && child + 1 === end;
    return hasSecond && this.#isBeyond(this.items[end] as T, child, side) ? end : Math.min(child, end);
  }

  /** Fills a gap in a leaf, or just past the end. It makes every comparison before it writes. */
  #settle(gap: number, item: T): void {
    const { items } = this;
    const partner = gap ^ 1;
    let side = (gap & 1) as Side;
    let from = gap;
    if (partner >= items.length) {
      if (gap > 0 && this.#isBeyond(item, parentOf(gap, 1), 1)) side = 1;
    } else if (this.#isBeyond(item, partner, (side ^ 1) as Side)) {
      side = (side ^ 1) as Side;
      from = partner;
    }
    let to = from;
    while (to > 1 && this.#isBeyond(item, parentOf(to, side), side)) to = parentOf(to, side);
    if (from !== gap) items[gap] = items[from] as T;
    this.#shiftDown(from, to, side, item);
  }

  /** Whether `item` is further towards `side` than the item at `index`. */
  #isBeyond(item: T, index: number, side: Side): boolean {
    const order = compare(item, this.items[index] as T, this.comparator);
    return side ? order > 0 : order < 0;
  }

  /** Moves each item on the way from `top` to `gap` one level down, and puts `item` at the top. */
  #shiftDown(gap: number, top: number, side: Side, item: T): void {
    const { items } = this;
    for (; gap !== top; gap = parentOf(gap, side)) items[gap] = items[parentOf(gap, side)] as T;
    items[top] = item;
  }
}

function parentOf(index: number, side: Side): number {
  return (((index - 2) >> 2) << 1) | side;
}
