import { equivalenceOf, type Equivalence } from '@psidium/internal';
import { DENSE_GRAPHS, ownDenseGraph } from '../core/dense-graph';
import type { ElementOrder } from '../core/element-order';
import { EndpointPair, isPair } from '../core/endpoint-pair';
import { spreadEnds, type Ends, type EndsAnd } from '../core/ends';
import type { GraphSet } from '../core/graph-set';
import { SetView } from '../core/set-view';
import { AbstractGraph } from './abstract-graph';
import { nodeEquivalenceOf } from './kinds';
import type { BaseGraph, Graph, Network, ValueGraph } from './types';

/** Leads from a transposed view to the graph behind it. */
export const ORIGINALS = /* @__PURE__ */ new WeakMap<object, unknown>();

function reversed<N>(pair: EndpointPair<N>, equivalence?: Equivalence<N>): EndpointPair<N> {
  return EndpointPair.of(pair.nodeV(), pair.nodeU(), true, equivalence);
}

/** Anything but two nodes or an ordered pair goes on as it came, for the original to refuse. */
function reversedEnds<N>(ends: Ends<N>): Ends<N> {
  if (ends.length === 2) return [ends[1], ends[0]];
  return isPair<N>(ends[0], true) ? [reversed(ends[0])] : ends;
}

/** A directed graph, ours or not, with its edges reversed. */
abstract class Transposed<N> extends AbstractGraph implements BaseGraph<N> {
  readonly #graph: BaseGraph<N>;

  constructor(graph: BaseGraph<N>) {
    super();
    this.#graph = graph;
    ORIGINALS.set(this, graph);
    const dense = ownDenseGraph(graph);
    if (dense) DENSE_GRAPHS.set(this, { store: dense.store, side: dense.side ^ 1 });
  }

  isDirected(): boolean {
    return true;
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
    return this.#graph.predecessors(node);
  }

  predecessors(node: N): GraphSet<N> {
    return this.#graph.successors(node);
  }

  adjacentNodes(node: N): GraphSet<N> {
    return this.#graph.adjacentNodes(node);
  }

  degree(node: N): number {
    return this.#graph.degree(node);
  }

  inDegree(node: N): number {
    return this.#graph.outDegree(node);
  }

  outDegree(node: N): number {
    return this.#graph.inDegree(node);
  }

  hasEdgeConnecting(...ends: Ends<N>): boolean {
    return this.#graph.hasEdgeConnecting(...reversedEnds(ends));
  }
}

export class TransposedGraph<N> extends Transposed<N> implements Graph<N> {
  readonly #graph: Graph<N>;

  constructor(graph: Graph<N>) {
    super(graph);
    this.#graph = graph;
  }

  get [Symbol.toStringTag](): string {
    return 'Graph';
  }

  edges(): GraphSet<EndpointPair<N>> {
    const graph = this.#graph;
    const equivalence = nodeEquivalenceOf(graph);
    return reversedPairs(graph.edges(), function* (): SetIterator<EndpointPair<N>> {
      for (const node of graph.nodes()) {
        for (const predecessor of graph.predecessors(node))
          yield EndpointPair.of(node, predecessor, true, equivalence);
      }
    });
  }

  incidentEdges(node: N): GraphSet<EndpointPair<N>> {
    const pairs = this.#graph.incidentEdges(node);
    const equivalence = nodeEquivalenceOf(this.#graph);
    return reversedPairs(pairs, function* (): SetIterator<EndpointPair<N>> {
      for (const pair of pairs) yield reversed(pair, equivalence);
    });
  }
}

function reversedPairs<N>(
  pairs: GraphSet<EndpointPair<N>>,
  values: () => SetIterator<EndpointPair<N>>,
): GraphSet<EndpointPair<N>> {
  return new SetView<EndpointPair<N>>(
    () => pairs.size,
    (pair) => pairs.has(isPair<N>(pair, true) ? reversed(pair) : pair),
    values,
    equivalenceOf(pairs),
  );
}

export class TransposedValueGraph<N, V> extends TransposedGraph<N> implements ValueGraph<N, V> {
  readonly #graph: ValueGraph<N, V>;

  constructor(graph: ValueGraph<N, V>) {
    super(graph);
    this.#graph = graph;
  }

  override get [Symbol.toStringTag](): string {
    return 'ValueGraph';
  }

  asGraph(): Graph<N> {
    return new TransposedGraph(this.#graph.asGraph());
  }

  edgeValue(...ends: Ends<N>): V | undefined {
    return this.#graph.edgeValue(...reversedEnds(ends));
  }

  edgeValueOrDefault<D = V>(...endsAndDefault: EndsAnd<N, D>): V | D {
    const [u, v, defaultValue] = spreadEnds<N, D>(endsAndDefault, 3, true);
    return this.#graph.edgeValueOrDefault(v, u, defaultValue);
  }
}

export class TransposedNetwork<N, E> extends Transposed<N> implements Network<N, E> {
  readonly #network: Network<N, E>;
  readonly #equivalence: Equivalence<N> | undefined;

  constructor(network: Network<N, E>) {
    super(network);
    this.#network = network;
    this.#equivalence = nodeEquivalenceOf(network);
  }

  get [Symbol.toStringTag](): string {
    return 'Network';
  }

  asGraph(): Graph<N> {
    return new TransposedGraph(this.#network.asGraph());
  }

  allowsParallelEdges(): boolean {
    return this.#network.allowsParallelEdges();
  }

  edgeOrder(): ElementOrder<E> {
    return this.#network.edgeOrder();
  }

  edges(): GraphSet<E> {
    return this.#network.edges();
  }

  incidentEdges(node: N): GraphSet<E> {
    return this.#network.incidentEdges(node);
  }

  inEdges(node: N): GraphSet<E> {
    return this.#network.outEdges(node);
  }

  outEdges(node: N): GraphSet<E> {
    return this.#network.inEdges(node);
  }

  incidentNodes(edge: E): EndpointPair<N> {
    return reversed(this.#network.incidentNodes(edge), this.#equivalence);
  }

  adjacentEdges(edge: E): GraphSet<E> {
    return this.#network.adjacentEdges(edge);
  }

  edgesConnecting(...ends: Ends<N>): GraphSet<E> {
    return this.#network.edgesConnecting(...reversedEnds(ends));
  }

  edgeConnecting(...ends: Ends<N>): E | undefined {
    return this.#network.edgeConnecting(...reversedEnds(ends));
  }
}
