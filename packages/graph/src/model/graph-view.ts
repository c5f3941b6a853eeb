import { isPair, pairOf, type EndpointPair } from '../core/endpoint-pair';
import type { GraphSet } from '../core/graph-set';
import type { GraphStore } from '../core/graph-store';
import { pairEquivalence } from '../core/node-equivalence';
import { SetView } from '../core/set-view';
import { EdgeIterator } from './edge-iterator';
import { forEachStoredEdge } from './for-each-edge';
import { GraphAsNetwork } from './graph-as-network';
import { viewedId, walkHalves } from './node-views';
import type { EdgeAction, StandardGraph, StandardNetwork } from './standard-types';
import { StoredGraph } from './stored-graph';

/** A store read as a {@link Graph}. */
export class GraphView<N> extends StoredGraph<N> implements StandardGraph<N> {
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
    return new SetView<EndpointPair<N>>(pairEquivalence(store.rules.equivalence, directed), {
      size: () => store.edges.size,
      has: (pair) => isPair(pair, directed) && this.hasEdgeConnecting(pair),
      values: () => new EdgeIterator(store),
    });
  }

  forEachEdge(action: EdgeAction<N, unknown>): void {
    forEachStoredEdge(this.#store, action, false);
  }

  asNetwork(): StandardNetwork<N, EndpointPair<N>> {
    return new GraphAsNetwork(this);
  }

  incidentEdges(node: N): GraphSet<EndpointPair<N>> {
    const store = this.#store;
    const directed = this.isDirected();
    store.require(node);
    return new SetView<EndpointPair<N>>(pairEquivalence(store.rules.equivalence, directed), {
      size: () => {
        viewedId(store, node);
        return this.degree(node) - (store.find(node, node) && 1);
      },
      has: (pair) => {
        viewedId(store, node);
        return (
          this.edges().has(pair) && (store.areSame(pair.nodeU(), node) || store.areSame(pair.nodeV(), node))
        );
      },
      values: () =>
        walkHalves(store, node, (half, other) => {
          const own = store.nodes.at(store.edges.far[half ^ 1] as number);
          if (!(half & 1)) return pairOf(own, other, store.rules);
          // A directed self-loop comes on both sides.
          return Object.is(other, own) ? undefined : pairOf(other, own, store.rules);
        }),
    });
  }
}
