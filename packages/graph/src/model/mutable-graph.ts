import { spreadEnds, type Ends } from '../core/ends';
import { GraphStore, type Rules } from '../core/graph-store';
import { GraphView } from './graph-view';
import type { StandardMutableGraph } from './standard-types';

export class StoredMutableGraph<N> extends GraphView<N> implements StandardMutableGraph<N> {
  readonly #store: GraphStore<N, number>;

  constructor(rules: Rules<N>) {
    const store = new GraphStore<N, number>(rules);
    super(store);
    this.#store = store;
  }

  override get [Symbol.toStringTag](): string {
    return 'MutableGraph';
  }

  addNode(node: N): boolean {
    return this.#store.addNode(node);
  }

  removeNode(node: N): boolean {
    return this.#store.removeNode(node);
  }

  putEdge(...ends: Ends<N>): boolean {
    const [u, v] = spreadEnds(ends, 2, this.isDirected());
    return !this.#store.set(u, v, 1);
  }

  removeEdge(...ends: Ends<N>): boolean {
    const [u, v] = spreadEnds(ends, 2, this.isDirected());
    return this.#store.removeEdge(u, v) !== undefined;
  }
}
