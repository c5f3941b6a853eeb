import type { EndpointPair } from '../core/endpoint-pair';
import { spreadEnds, type Ends, type EndsAnd } from '../core/ends';
import type { GraphStore } from '../core/graph-store';
import { forEachStoredEdge } from './for-each-edge';
import { GraphView } from './graph-view';
import type { EdgeAction, StandardGraph, StandardNetwork, StandardValueGraph } from './standard-types';

/** A store read as a {@link ValueGraph}. */
export abstract class ValueGraphView<N, V> extends GraphView<N> implements StandardValueGraph<N, V> {
  readonly #store: GraphStore<N, V>;

  /** @internal */
  constructor(store: GraphStore<N, V>) {
    super(store);
    this.#store = store;
  }

  abstract asGraph(): StandardGraph<N>;

  override asNetwork(): StandardNetwork<N, EndpointPair<N>> {
    return this.asGraph().asNetwork();
  }

  override forEachEdge(action: EdgeAction<N, V>): void {
    forEachStoredEdge(this.#store, action, true);
  }

  edgeValue(...ends: Ends<N>): V | undefined {
    const [u, v] = spreadEnds(ends, 2, this.isDirected());
    return this.#store.get(u, v);
  }

  edgeValueOrDefault<D = V>(...endsAndDefault: EndsAnd<N, D>): V | D {
    const [u, v, defaultValue] = spreadEnds<N, D>(endsAndDefault, 3, this.isDirected());
    return this.#store.get(u, v) ?? defaultValue;
  }
}
