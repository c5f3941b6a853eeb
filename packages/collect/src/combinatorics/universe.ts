import { isSet, Representatives } from '@psidium/internal';
import { copyItems } from './copy-items';

/** The distinct elements that subsets are drawn from, each with its position. The first of equal elements wins. */
export class Universe<T> {
  readonly items: readonly T[];
  readonly #representatives = new Representatives();
  readonly #positions = new Map<unknown, number>();

  constructor(set: Iterable<T>) {
    for (const item of copyItems(set, 'set')) {
      const kept = this.#representatives.add(item);
      if (!this.#positions.has(kept)) this.#positions.set(kept, this.#positions.size);
    }
    this.items = [...this.#positions.keys()] as T[];
  }

  positionOf(item: unknown): number | undefined {
    return this.#positions.get(item) ?? this.#positions.get(this.#representatives.find(item));
  }

  /** The position of each value, or -1. Equal values get one number, their kind. */
  kindsOf(values: readonly unknown[]): number[] {
    return Array.from(values, (value) => this.positionOf(value) ?? -1);
  }

  /** Whether each of `values` is in `list`, which this was made from, at least as often. */
  canDraw(values: readonly unknown[], list: readonly T[]): boolean {
    const left = new Int32Array(this.items.length);
    for (const kind of this.kindsOf(list)) (left[kind] as number)++;
    return this.kindsOf(values).every((kind) => kind >= 0 && (left[kind] as number)-- > 0);
  }

  /** The positions of a set's or an array's elements, in ascending order; `undefined` if any is a stranger. */
  positionsOf(subset: unknown): number[] | undefined {
    if (!isSet(subset) && !Array.isArray(subset)) return undefined;
    const positions = new Set<number>();
    for (const item of subset) {
      const position = this.positionOf(item);
      if (position === undefined) return undefined;
      positions.add(position);
    }
    return [...positions].sort((a, b) => a - b);
  }
}
