import type { ElementOrder } from '../core/element-order';
import type { Ends } from '../core/ends';
import type { GraphSet } from '../core/graph-set';
import { AbstractGraph } from './abstract-graph';
import type { BaseGraph } from './types';

/** A view that passes the questions about nodes to another graph. */
export abstract class ForwardingGraph<N> extends AbstractGraph implements BaseGraph<N> {
  readonly #graph: BaseGraph<N>;

  constructor(graph: BaseGraph<N>) {
    super();
    this.#graph = graph;
  }

  isDirected(): boolean {
    return this.#graph.isDirected();
  }

  allowsSelfLoops(): boolean {
    return this.#graph.allowsSelfLoops();
  }

  nodeOrder(): ElementOrder<N> {
    return this.#graph.nodeOrder();
  }

  nodes(): GraphSet<N> {
    return this.#graph.nodes();
  }

  successors(node: N): GraphSet<N> {
    return this.#graph.successors(node);
  }

  predecessors(node: N): GraphSet<N> {
    return this.#graph.predecessors(node);
  }

  adjacentNodes(node: N): GraphSet<N> {
    return this.#graph.adjacentNodes(node);
  }

  degree(node: N): number {
    return this.#graph.degree(node);
  }

  inDegree(node: N): number {
    return this.#graph.inDegree(node);
  }

  outDegree(node: N): number {
    return this.#graph.outDegree(node);
  }

  hasEdgeConnecting(...ends: Ends<N>): boolean {
    return this.#graph.hasEdgeConnecting(...ends);
  }

  hasNode(node: N): boolean {
    return this.nodes().has(node);
  }
}
