import { BY_FACTORY } from '@psidium/internal';
import type { EndsAnd } from '../core/ends';
import { ImmutableValueGraph } from '../model/immutable-value-graph';
import { checkKind, rulesOf } from '../model/kinds';
import { StoredMutableValueGraph } from '../model/mutable-value-graph';
import type { StandardMutableValueGraph } from '../model/standard-types';
import type { ValueGraph } from '../model/types';
import { AbstractBuilder } from './abstract-builder';

/**
 * Makes a {@link MutableValueGraph} or an {@link ImmutableValueGraph}.
 *
 * @example
 * const roads = ValueGraphBuilder.undirected<string, number>().build();
 * roads.putEdgeValue('Lisbon', 'Porto', 313);
 */
export class ValueGraphBuilder<N, V> extends AbstractBuilder<N> {
  /** A builder of graphs whose edges lead one way. */
  static directed<N = unknown, V = unknown>(): ValueGraphBuilder<N, V> {
    return new ValueGraphBuilder(BY_FACTORY, { directed: true });
  }

  /** A builder of graphs whose edges lead both ways. */
  static undirected<N = unknown, V = unknown>(): ValueGraphBuilder<N, V> {
    return new ValueGraphBuilder(BY_FACTORY, { directed: false });
  }

  /** A builder with the settings of `graph`, and none of its contents. */
  static from<N, V>(graph: ValueGraph<N, V>): ValueGraphBuilder<N, V> {
    checkKind(graph, 'ValueGraph');
    return new ValueGraphBuilder(BY_FACTORY, rulesOf(graph));
  }

  /** A new, empty graph. */
  build<N1 extends N = N, V1 extends V = V>(): StandardMutableValueGraph<N1, V1> {
    return new StoredMutableValueGraph<N1, V1>(this.rules);
  }

  /** Goes on to collect the contents of an immutable graph. */
  immutable<N1 extends N = N, V1 extends V = V>(): ImmutableValueGraphBuilder<N1, V1> {
    const graph = this.build<N1, V1>();
    const builder: ImmutableValueGraphBuilder<N1, V1> = {
      addNode(node) {
        graph.addNode(node);
        return builder;
      },
      putEdgeValue(...args) {
        graph.putEdgeValue(...args);
        return builder;
      },
      build: () => ImmutableValueGraph.copyOf(graph),
    };
    return builder;
  }
}

/** Collects the contents of an {@link ImmutableValueGraph}, accepting and refusing what a mutable graph does. */
export interface ImmutableValueGraphBuilder<N, V> {
  addNode(node: N): ImmutableValueGraphBuilder<N, V>;
  putEdgeValue(...args: EndsAnd<N, V>): ImmutableValueGraphBuilder<N, V>;
  /** A snapshot of the contents so far. The builder can go on. */
  build(): ImmutableValueGraph<N, V>;
}
