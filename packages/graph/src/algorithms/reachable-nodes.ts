import { equivalenceOf, type EquivalenceOptions } from '@psidium/internal';
import type { GraphSet } from '../core/graph-set';
import { numberAll, type Numbering } from '../core/numbering';
import { SetView } from '../core/set-view';
import type { Successors } from './successors';
import { Traverser } from './traverser';

/**
 * The nodes that a path leads to from `node`, itself included, in breadth-first order. The set is a snapshot.
 *
 * @example
 * reachableNodes(imports, 'main.ts').has('util.ts');
 */
export function reachableNodes<N>(
  graph: Successors<N>,
  node: N,
  options?: EquivalenceOptions<N>,
): GraphSet<N> {
  const traverser = Traverser.forGraph(graph, options);
  // An iterator, since under byContents() the array `[node]` could itself be a node.
  const reached = [...traverser.breadthFirst([node].values())];
  const equivalence = equivalenceOf<N>(traverser);
  let numbering: Numbering<N> | undefined;
  return new SetView(equivalence, {
    size: () => reached.length,
    has: (other) => (numbering ??= numberAll(reached, equivalence)).idOf(other) >= 0,
    values: () => reached.values(),
  });
}
