import { invalidState } from '@psidium/internal';
import { checkUnchanged, type GraphStore } from '../core/graph-store';

/** The id of the node that a view belongs to, which may have been removed since. */
export function viewedId<N>(store: GraphStore<N, unknown>, node: N): number {
  return store.require(node, "this view's node", invalidState);
}

/** What `pick` makes of each of a node's halves on both sides, oldest first. It returns `undefined` to pass one over. */
export function* walkHalves<N, T>(
  store: GraphStore<N, unknown>,
  node: N,
  pick: (half: number, other: N) => T | undefined,
): Generator<T, undefined> {
  const id = viewedId(store, node);
  const version = store.version;
  let half = store.edges.first(id, 0);
  let waiting = store.rules.directed ? store.edges.first(id, 1) : 0;
  for (; half || waiting; half = store.edges.next[half] as number) {
    if (!half || (waiting && waiting < half)) [half, waiting] = [waiting, half];
    const picked = pick(half, store.nodes.at(store.edges.far[half] as number));
    if (picked !== undefined) yield picked;
    checkUnchanged(store.version, version);
  }
}
