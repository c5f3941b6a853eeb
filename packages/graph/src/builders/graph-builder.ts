import { BY_FACTORY } from '@psidium/internal';
import type { Ends } from '../core/ends';
import { ImmutableGraph } from '../model/immutable-graph';
import { checkKind, rulesOf } from '../model/kinds';
import { StoredMutableGraph } from '../model/mutable-graph';
import type { StandardMutableGraph } from '../model/standard-types';
import type { Graph } from '../model/types';
import { AbstractBuilder } from './abstract-builder';

/**
 * Makes a {@link MutableGraph} or an {@link ImmutableGraph}.
 *
 * @example
 * const graph = GraphBuilder.directed<string>().allowsSelfLoops(true).build();
 * graph.putEdge('a', 'b');
 */
export class GraphBuilder<N> extends AbstractBuilder<N> {
  /** A builder of graphs whose edges lead one way. */
  static directed<N = unknown>(): GraphBuilder<N> {
    return new GraphBuilder(BY_FACTORY, { directed: true });
  }

  /** A builder of graphs whose edges lead both ways. */
  static undirected<N = unknown>(): GraphBuilder<N> {
    return new GraphBuilder(BY_FACTORY, { directed: false });
  }

  /** A builder with the settings of `graph`, and none of its contents. */
  static from<N>(graph: Graph<N>): GraphBuilder<N> {
    checkKind(graph, 'Graph');
    return new GraphBuilder(BY_FACTORY, rulesOf(graph));
  }

  /** A new, empty graph. */
  build<N1 extends N = N>(): StandardMutableGraph<N1> {
    return new StoredMutableGraph<N1>(this.rules);
  }

  /** Goes on to collect the contents of an immutable graph. */
  immutable<N1 extends N = N>(): ImmutableGraphBuilder<N1> {
    const graph = this.build<N1>();
    const builder: ImmutableGraphBuilder<N1> = {
      addNode(node) {
        graph.addNode(node);
        return builder;
      },
      putEdge(...args) {
        graph.putEdge(...args);
        return builder;
      },
      build: () => ImmutableGraph.copyOf(graph),
    };
    return builder;
  }
}

/** Collects the contents of an {@link ImmutableGraph}, accepting and refusing what a mutable graph does. */
export interface ImmutableGraphBuilder<N> {
  addNode(node: N): ImmutableGraphBuilder<N>;
  putEdge(...args: Ends<N>): ImmutableGraphBuilder<N>;
  /** A snapshot of the contents so far. The builder can go on. */
  build(): ImmutableGraph<N>;
}
