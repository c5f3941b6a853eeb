import { BY_FACTORY, checkByFactory, hasTag } from '@psidium/internal';
import type { GraphStore } from '../core/graph-store';
import { copyStore } from './copy-store';
import { hashOfGraph } from './hash-of-graph';
import { GraphView } from './graph-view';
import { checkKind } from './kinds';
import type { Graph } from './types';

/**
 * A {@link Graph} that never changes, and so compares by value as an element, a key or a node.
 *
 * @example
 * const graph = GraphBuilder.directed<string>().immutable().putEdge('a', 'b').build();
 * ImmutableGraph.copyOf(graph) === graph; // true
 */
export class ImmutableGraph<N> extends GraphView<N> {
  #hashCode: number | undefined;

  /** @internal */
  constructor(token: object, store: GraphStore<N, unknown>) {
    checkByFactory(token, 'ImmutableGraph.copyOf');
    super(store);
  }

  /** A snapshot of `graph`, in linear time, or `graph` itself if it is an `ImmutableGraph`. */
  static copyOf<N>(graph: Graph<N>): ImmutableGraph<N> {
    checkKind(graph, 'Graph');
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- its tag says that it is one
    if (hasTag(graph, 'ImmutableGraph')) return graph as ImmutableGraph<N>;
    return new ImmutableGraph(BY_FACTORY, copyStore(graph));
  }

  override get [Symbol.toStringTag](): string {
    return 'ImmutableGraph';
  }

  /** Agrees with `equals`, within one process. The first call takes linear time. */
  hashCode(): number {
    return (this.#hashCode ??= hashOfGraph(this));
  }
}
