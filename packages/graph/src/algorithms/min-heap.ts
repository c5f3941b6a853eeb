/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes are all below its size */
import { grown, grownFloats } from '../core/typed-arrays';

/** A binary heap of integers, each with a priority. One may be in it several times. */
export class MinHeap {
  size = 0;
  #items: Int32Array = new Int32Array(8);
  #priorities: Float64Array = new Float64Array(8);

  /** The lowest priority, or `Infinity` if the heap is empty. */
  get least(): number {
    return this.size > 0 ? this.#priorities[0]! : Infinity;
  }

  push(item: number, priority: number): void {
    if (this.size === this.#items.length) {
      this.#priorities = grownFloats(this.#priorities, this.size * 2);
      this.#items = grown(this.#items, this.size * 2);
    }
    this.#rise(this.size++, item, priority);
  }

  /** Takes out an item of the lowest priority. The heap must not be empty. */
  pop(): number {
    const items = this.#items;
    const priorities = this.#priorities;
    const top = items[0]!;
    const size = --this.size;
    // The hole sinks all the way without a branch to mispredict, and the last item seldom has far to rise from there.
    let hole = 0;
    for (let child = 1; child < size; child = hole * 2 + 1) {
      child += Number(priorities[child + 1]! < priorities[child]!);
      if (child === size) break;
      items[hole] = items[child]!;
      priorities[hole] = priorities[child]!;
      hole = child;
    }
    this.#rise(hole, items[size]!, priorities[size]!);
    return top;
  }

  #rise(from: number, item: number, priority: number): void {
    const items = this.#items;
    const priorities = this.#priorities;
    let hole = from;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (priorities[parent]! <= priority) break;
      items[hole] = items[parent]!;
      priorities[hole] = priorities[parent]!;
      hole = parent;
    }
    items[hole] = item;
    priorities[hole] = priority;
  }
}
