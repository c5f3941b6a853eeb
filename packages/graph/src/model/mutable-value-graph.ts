import { checkPresent } from '@psidium/internal';
import { spreadEnds, type Ends, type EndsAnd } from '../core/ends';
import { GraphStore, type Rules } from '../core/graph-store';
import { GraphView } from './graph-view';
import type { StandardGraph, StandardMutableValueGraph } from './standard-types';
import { ValueGraphView } from './value-graph-view';

export class StoredMutableValueGraph<N, V>
  extends ValueGraphView<N, V>
  implements StandardMutableValueGraph<N, V>
{
  readonly #store: GraphStore<N, V>;

  constructor(rules: Rules<N>) {
    const store = new GraphStore<N, V>(rules);
    super(store);
    this.#store = store;
  }

  override get [Symbol.toStringTag](): string {
    return 'MutableValueGraph';
  }

  asGraph(): StandardGraph<N> {
    return new GraphView(this.#store);
  }

  addNode(node: N): boolean {
    return this.#store.addNode(node);
  }

  removeNode(node: N): boolean {
    return this.#store.removeNode(node);
  }

  putEdgeValue(...endsAndValue: EndsAnd<N, V>): V | undefined {
    const [u, v, value] = spreadEnds<N, V>(endsAndValue, 3, this.isDirected());
    checkPresent(value, 'value');
    return this.#store.set(u, v, value);
  }

  removeEdge(...ends: Ends<N>): V | undefined {
    const [u, v] = spreadEnds(ends, 2, this.isDirected());
    return this.#store.removeEdge(u, v);
  }
}
