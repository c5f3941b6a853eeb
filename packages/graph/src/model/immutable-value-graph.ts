import { BY_FACTORY, checkByFactory, hasTag } from '@psidium/internal';
import type { GraphStore } from '../core/graph-store';
import { copyStore } from './copy-store';
import { hashOfGraph } from './hash-of-graph';
import { ImmutableGraph } from './immutable-graph';
import { checkKind } from './kinds';
import type { ValueGraph } from './types';
import { ValueGraphView } from './value-graph-view';

/**
 * A {@link ValueGraph} that never changes, and so compares by value as an element, a key or a node.
 *
 * @example
 * const roads = ValueGraphBuilder.undirected<string, number>().immutable().putEdgeValue('a', 'b', 5).build();
 * roads.edgeValue('b', 'a'); // 5
 */
export class ImmutableValueGraph<N, V> extends ValueGraphView<N, V> {
  readonly #store: GraphStore<N, V>;
  #hashCode: number | undefined;

  private constructor(token: object, store: GraphStore<N, V>) {
    checkByFactory(token, 'ImmutableValueGraph.copyOf');
    super(store);
    this.#store = store;
  }

  /** A snapshot of `graph`, in linear time, or `graph` itself if it is an `ImmutableValueGraph`. */
  static copyOf<N, V>(graph: ValueGraph<N, V>): ImmutableValueGraph<N, V> {
    checkKind(graph, 'ValueGraph');
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- its tag says that it is one
    if (hasTag(graph, 'ImmutableValueGraph')) return graph as ImmutableValueGraph<N, V>;
    return new ImmutableValueGraph(BY_FACTORY, copyStore<N, V>(graph));
  }

  override get [Symbol.toStringTag](): string {
    return 'ImmutableValueGraph';
  }

  asGraph(): ImmutableGraph<N> {
    return new ImmutableGraph(BY_FACTORY, this.#store);
  }

  /** Agrees with `equals`, within one process. The first call takes linear time. */
  hashCode(): number {
    return (this.#hashCode ??= hashOfGraph(this));
  }
}
