/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { areEquivalent, BY_FACTORY, hashOf, hashOfList, type Equivalence } from '@psidium/internal';
import type { DenseGraph } from '../core/dense-graph';
import { GraphStore } from '../core/graph-store';
import { hashOfNode } from '../core/node-equivalence';
import { ImmutableGraph } from '../model/immutable-graph';
import { strongComponentIds } from './components';
import { wholeGraph, type WholeGraph } from './to-dense';

/**
 * The graph of the strongly connected components, which is directed and has no cycle, so it can be sorted, layered and
 * reduced. Each node is a frozen array of a component's members in node order, and any array of the same members in
 * that order finds it. The components are in topological order. It takes linear time.
 *
 * @example
 * topologicalLayers(condensation(graphOf({ a: ['b'], b: ['a', 'c'] }))); // [[['a', 'b']], [['c']]]
 */
export function condensation<N>(...graph: WholeGraph<N>): ImmutableGraph<readonly N[]> {
  const dense = wholeGraph(graph);
  const { nodes, rules } = dense.store;
  const components = strongComponentIds(dense);
  const store = new GraphStore<readonly N[], number>({
    directed: true,
    loops: false,
    order: 'insertion',
    equivalence: byMembers(rules.equivalence),
  });
  for (const members of components) store.addNode(Object.freeze(members.map((id) => nodes.at(id))));
  componentSuccessors(dense, components).forEach((successors, from) => {
    for (const to of successors) store.edges.add(from, to, 1);
  });
  return new ImmutableGraph(BY_FACTORY, store);
}

/** For each component, the others that an edge leads to, by their places. */
export function componentSuccessors<N>(
  { store, side }: DenseGraph<N>,
  components: readonly number[][],
): number[][] {
  const { nodes, edges } = store;
  const placeOf = new Int32Array(nodes.elements.length);
  components.forEach((members, place) => {
    for (const id of members) placeOf[id] = place;
  });
  const listedBy = new Int32Array(components.length).fill(-1);
  return components.map((members, place) => {
    const successors = [];
    listedBy[place] = place;
    for (const id of members) {
      for (let half = edges.first(id, side); half; half = edges.next[half]!) {
        const other = placeOf[edges.far[half]!]!;
        if (listedBy[other] !== place) successors.push(other);
        listedBy[other] = place;
      }
    }
    return successors;
  });
}

/** No two components share a member, so the first is enough for a hash, and a large one costs no more as a node. */
function byMembers<N>(nodes: Equivalence<N> | undefined): Equivalence<unknown> {
  const isComponent = (value: unknown): value is readonly [N, ...N[]] =>
    Array.isArray(value) && value.length > 0;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- an equivalence is told by its shape
  return {
    equivalent: (a, b) =>
      isComponent(a) &&
      isComponent(b) &&
      a.length === b.length &&
      a.every((member, at) => areEquivalent(member, b[at] as N, nodes)),
    hash: (value) =>
      isComponent(value) ? hashOfList([value.length, hashOfNode(value[0], nodes)]) : hashOf(value),
  };
}
