import { TreeMap } from '../sorted/tree-map';
import { ABOVE_ALL, BELOW_ALL, compareCuts, type Cut, type Order } from './cut';
import { gapBetween, type Run, type Runs } from './runs';

/** Keeps the runs that have a value, by their lower cuts. */
export class RunTree<T, V> implements Runs<T, V> {
  readonly #compare: (a: Cut<T>, b: Cut<T>) => number;
  readonly #runs: TreeMap<Cut<T>, Run<T, V>>;
  readonly #coalesces: boolean;

  /** @param coalesces whether runs that touch become one, as a range set's do */
  constructor(order: Order<T>, coalesces: boolean) {
    this.#compare = (a, b) => compareCuts(a, b, order);
    this.#runs = new TreeMap([], this.#compare);
    this.#coalesces = coalesces;
  }

  get size(): number {
    return this.#runs.size;
  }

  at(cut: Cut<T>, side: -1 | 1): Run<T, V> {
    const run = (side > 0 ? this.#runs.floorEntry(cut) : this.#runs.lowerEntry(cut))?.[1];
    if (run && (this.#compare(cut, run.upper) || side) < 0) return run;
    const next = side > 0 ? this.#runs.higherKey(cut) : this.#runs.ceilingKey(cut);
    return gapBetween(run?.upper ?? BELOW_ALL, next ?? ABOVE_ALL);
  }

  plan(run: Run<T, V>): () => void {
    return () => this.#write(run);
  }

  #write({ lower, upper, value }: Run<T, V>): void {
    if (this.#compare(lower, upper) === 0) return;
    const below = this.at(lower, -1);
    const above = this.at(upper, 1);
    if (this.#coalesces && value !== undefined) {
      if (below.value !== undefined) lower = below.lower;
      if (above.value !== undefined) upper = above.upper;
    }
    for (let key; (key = this.#runs.ceilingKey(lower)) && this.#compare(key, upper) < 0;)
      this.#runs.delete(key);
    this.#keep(below.lower, lower, below.value);
    this.#keep(lower, upper, value);
    this.#keep(upper, above.upper, above.value);
  }

  #keep(lower: Cut<T>, upper: Cut<T>, value: V | undefined): void {
    if (value !== undefined && this.#compare(lower, upper) < 0)
      this.#runs.set(lower, { lower, upper, value });
  }
}
