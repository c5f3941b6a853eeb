import { BY_FACTORY, checkType } from '@psidium/internal';
import { checkOrder, type ElementOrder } from '../core/element-order';
import type { EndsAnd } from '../core/ends';
import { ImmutableNetwork } from '../model/immutable-network';
import { checkKind, rulesOf } from '../model/kinds';
import { StoredMutableNetwork } from '../model/mutable-network';
import type { StandardMutableNetwork } from '../model/standard-types';
import type { Network } from '../model/types';
import { AbstractBuilder } from './abstract-builder';

/**
 * Makes a {@link MutableNetwork} or an {@link ImmutableNetwork}.
 *
 * @example
 * const flights = NetworkBuilder.directed<string, string>().allowsParallelEdges(true).build();
 * flights.addEdge('LIS', 'GRU', 'TP87');
 */
export class NetworkBuilder<N, E> extends AbstractBuilder<N> {
  private parallel = false;
  private orderOfEdges: ElementOrder<E> = 'insertion';

  /** A builder of graphs whose edges lead one way. */
  static directed<N = unknown, E = unknown>(): NetworkBuilder<N, E> {
    return new NetworkBuilder(BY_FACTORY, { directed: true });
  }

  /** A builder of graphs whose edges lead both ways. */
  static undirected<N = unknown, E = unknown>(): NetworkBuilder<N, E> {
    return new NetworkBuilder(BY_FACTORY, { directed: false });
  }

  /** A builder with the settings of `graph`, and none of its contents. */
  static from<N, E>(graph: Network<N, E>): NetworkBuilder<N, E> {
    checkKind(graph, 'Network');
    return new NetworkBuilder<N, E>(BY_FACTORY, rulesOf(graph))
      .allowsParallelEdges(graph.allowsParallelEdges())
      .edgeOrder(graph.edgeOrder());
  }

  /** Whether several edges may lead from one node to another. By default they may not. */
  allowsParallelEdges(allowsParallelEdges: boolean): this {
    checkType(allowsParallelEdges, 'allowsParallelEdges', 'boolean');
    this.parallel = allowsParallelEdges;
    return this;
  }

  /** The order of `edges()`; by default `'insertion'`. With any other, an edge costs O(log n) when they are next read. */
  edgeOrder(order: ElementOrder<E>): this {
    checkOrder(order);
    this.orderOfEdges = order;
    return this;
  }

  /** A new, empty graph. */
  build<N1 extends N = N, E1 extends E = E>(): StandardMutableNetwork<N1, E1> {
    return new StoredMutableNetwork<N1, E1>({
      ...this.rules,
      parallel: this.parallel,
      edgeOrder: this.orderOfEdges,
    });
  }

  /** Goes on to collect the contents of an immutable graph. */
  immutable<N1 extends N = N, E1 extends E = E>(): ImmutableNetworkBuilder<N1, E1> {
    const graph = this.build<N1, E1>();
    const builder: ImmutableNetworkBuilder<N1, E1> = {
      addNode(node) {
        graph.addNode(node);
        return builder;
      },
      addEdge(...args) {
        graph.addEdge(...args);
        return builder;
      },
      build: () => ImmutableNetwork.copyOf(graph),
    };
    return builder;
  }
}

/** Collects the contents of an {@link ImmutableNetwork}, accepting and refusing what a mutable graph does. */
export interface ImmutableNetworkBuilder<N, E> {
  addNode(node: N): ImmutableNetworkBuilder<N, E>;
  addEdge(...args: EndsAnd<N, E>): ImmutableNetworkBuilder<N, E>;
  /** A snapshot of the contents so far. The builder can go on. */
  build(): ImmutableNetwork<N, E>;
}
