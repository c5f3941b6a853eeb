/** A path through a graph. */
export interface Path<N> {
  /** From the start to the end, both included. */
  readonly nodes: N[];
  /** The sum of the edges' weights. */
  readonly distance: number;
}

/** A path through a network, which says which of several parallel edges it takes. */
export interface NetworkPath<N, E> extends Path<N> {
  readonly edges: E[];
}

/** What a search knows. Its nodes have slots, numbered in the order that they were reached; the start's is 0. */
export interface PathTree {
  readonly distances: Float64Array;
  /** The slot of the node before, or -1 for the start. */
  readonly parents: Int32Array;
  /** In a network: the edge object that leads to the node. */
  readonly arrivals: readonly unknown[] | undefined;
}

/** A path in any kind of graph. Only one through a network has `edges`. */
export type AnyPath<N> = Path<N> & { readonly edges?: unknown[] };

export function tracePath<N>(
  { distances, parents, arrivals }: PathTree,
  end: number,
  nodeAt: (slot: number) => N,
): AnyPath<N> {
  const slots = [];
  for (let slot = end; slot >= 0; slot = parents[slot] as number) slots.push(slot);
  const path = { nodes: slots.reverse().map(nodeAt), distance: distances[end] as number };
  return arrivals ? { ...path, edges: slots.slice(1).map((slot) => arrivals[slot]) } : path;
}
