import { isPair, pairOf, type EndpointPair } from '../core/endpoint-pair';
import type { GraphSet } from '../core/graph-set';
import type { GraphStore } from '../core/graph-store';
import { pairEquivalence } from '../core/node-equivalence';
import { SetView } from '../core/set-view';
import { BOTH_SIDES, viewedId, walkHalves } from './node-views';
import { StoredGraph } from './stored-graph';
import type { Graph } from './types';

/** A store read as a {@link Graph}. */
export class GraphView<N> extends StoredGraph<N> implements Graph<N> {
  readonly #store: GraphStore<N, unknown>;

  /** @internal */
  constructor(store: GraphStore<N, unknown>) {
    super(store);
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'Graph';
  }

  edges(): GraphSet<EndpointPair<N>> {
    const store = this.#store;
    const directed = this.isDirected();
    return new SetView<EndpointPair<N>>(
      () => store.edges.size,
      (pair) => isPair(pair, directed) && this.hasEdgeConnecting(pair),
      function* (): SetIterator<EndpointPair<N>> {
        const done = new Set<N>();
        for (const id of store.ids()) {
          const node = store.nodes.at(id);
          yield* walkHalves(store, node, 0, (_, other) =>
            done.has(other) ? undefined : pairOf(node, other, store.rules),
          );
          if (!directed) done.add(node);
        }
      },
      pairEquivalence(store.rules.equivalence, directed),
    );
  }

  incidentEdges(node: N): GraphSet<EndpointPair<N>> {
    const store = this.#store;
    const directed = this.isDirected();
    store.require(node);
    return new SetView<EndpointPair<N>>(
      () => {
        viewedId(store, node);
        return this.degree(node) - (store.find(node, node) && 1);
      },
      (pair) => {
        viewedId(store, node);
        return (
          this.edges().has(pair) && (store.areSame(pair.nodeU(), node) || store.areSame(pair.nodeV(), node))
        );
      },
      () =>
        walkHalves(store, node, BOTH_SIDES, (half, other) => {
          const own = store.nodes.at(store.edges.far[half ^ 1] as number);
          if (!(half & 1)) return pairOf(own, other, store.rules);
          // A directed self-loop comes on both sides.
          return Object.is(other, own) ? undefined : pairOf(other, own, store.rules);
        }),
      pairEquivalence(store.rules.equivalence, directed),
    );
  }
}
