/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { MinHeap } from '../algorithms/min-heap';
import type { GraphStore } from '../core/graph-store';
import { grown, grownFloats } from '../core/typed-arrays';
import type { PathTree } from './path';

/** The memory of one search. Only `slots` is as long as the graph, and clearing it follows the nodes that were reached. */
export class SearchTree implements PathTree {
  size = 0;
  /** By node id: one more than its slot, or 0 if it has not been reached. */
  slots: Int32Array = new Int32Array(0);
  ids: Int32Array = new Int32Array(8);
  distances: Float64Array = new Float64Array(8);
  parents: Int32Array = new Int32Array(8);
  /** Whether the node's edges have been tried at its present distance. */
  closed: Int32Array = new Int32Array(8);
  arrivals: unknown[] | undefined;
  /** Slots. */
  readonly open = new MinHeap();

  /** The node's slot, or -1. */
  slotOf(id: number): number {
    return this.slots[id]! - 1;
  }

  /** Makes room for nodes with ids below `count`. */
  reserve(count: number): void {
    if (count > this.slots.length) this.slots = grown(this.slots, Math.max(count, this.slots.length * 2));
  }

  /** Gives a slot to a node that has none. */
  add(id: number): number {
    if (this.size === this.ids.length) this.#grow(this.size * 4);
    this.ids[this.size] = id;
    this.closed[this.size] = 0;
    this.slots[id] = ++this.size;
    return this.size - 1;
  }

  clear(): void {
    for (let slot = 0; slot < this.size; slot++) this.slots[this.ids[slot]!] = 0;
    this.size = this.open.size = 0;
    this.arrivals = undefined;
  }

  #grow(length: number): void {
    this.distances = grownFloats(this.distances, length);
    this.ids = grown(this.ids, length);
    this.parents = grown(this.parents, length);
    this.closed = grown(this.closed, length);
  }
}

/** The trees that a graph's searches have finished with. They go when its edges are renumbered, or the graph goes. */
const SPARE = /* @__PURE__ */ new WeakMap<object, SearchTree[]>();

/** Lends an empty tree for the length of a call. A search that begins within another gets its own. */
export function withTree<N, R>(store: GraphStore<N, unknown>, use: (tree: SearchTree) => R): R {
  let spare = SPARE.get(store.edges);
  if (!spare) SPARE.set(store.edges, (spare = []));
  const tree = spare.pop() ?? new SearchTree();
  tree.reserve(store.nodes.elements.length);
  try {
    return use(tree);
  } finally {
    tree.clear();
    spare.push(tree);
  }
}
