import { hashOf, hashOfList, hashOfUnordered } from '@psidium/internal';
import { hashOfNode } from '../core/node-equivalence';
import { edgeEntries, nodeEquivalenceOf } from './kinds';
import type { AnyGraph } from './types';

/** The `hashCode` of an immutable graph: of all that `equals` compares. */
export function hashOfGraph<N>(graph: AnyGraph<N>): number {
  const equivalence = nodeEquivalenceOf(graph);
  const hashOfOne = (node: N): number => hashOfNode(node, equivalence);
  const hashOfBoth = graph.isDirected() ? hashOfList : hashOfUnordered;
  return hashOfList([
    graph.isDirected(),
    hashOfUnordered(graph.nodes(), hashOfOne),
    hashOfUnordered(edgeEntries(graph), ([u, v, detail]) =>
      hashOfList([hashOfBoth([hashOfOne(u), hashOfOne(v)]), hashOf(detail)]),
    ),
  ]);
}
