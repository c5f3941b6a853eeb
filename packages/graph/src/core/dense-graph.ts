import type { Side } from './edge-table';
import type { GraphStore } from './graph-store';

/** A graph as the algorithms see it: numbered nodes, and which of a node's lists holds its successors. */
export interface DenseGraph<N> {
  readonly store: GraphStore<N, unknown>;
  readonly side: Side;
  /** In a graph's `asNetwork()`, whose edge objects are pairs: the side from which they are written. */
  readonly pairSide?: Side;
}

/** Its constructor returns the object given, so a subclass's private field lands on that. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it exists for its constructor
class Borrower {
  constructor(target: object) {
    return target;
  }
}

/**
 * Leads from each of our graphs to its store, which no property exposes. A `WeakMap` would too, but V8 keeps its values
 * through minor collections, which cost a short-lived graph a quarter of its time.
 */
class DenseMark extends Borrower {
  readonly #dense: unknown;

  constructor(graph: object, dense: unknown) {
    super(graph);
    this.#dense = dense;
  }

  static read(graph: object): unknown {
    return #dense in graph ? graph.#dense : undefined;
  }
}

export function markDense<N>(graph: object, dense: DenseGraph<N>): void {
  new DenseMark(graph, dense);
}

/** It is `undefined` for any graph but our own. */
export function ownDenseGraph<N>(graph: object): DenseGraph<N> | undefined {
  return DenseMark.read(graph) as DenseGraph<N> | undefined;
}
