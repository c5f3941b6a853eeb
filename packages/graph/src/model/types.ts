import type { ElementOrder } from '../core/element-order';
import type { EndpointPair } from '../core/endpoint-pair';
import type { Ends, EndsAnd } from '../core/ends';
import type { GraphSet } from '../core/graph-set';
import type { GraphJSON } from './graph-json';

/**
 * What every kind of graph can answer. A node is any value but `null` and `undefined`. A method that takes one node
 * refuses a node that is not in the graph. Unless it says otherwise, each takes constant time on average.
 */
export interface BaseGraph<N> {
  isDirected(): boolean;
  allowsSelfLoops(): boolean;
  nodeOrder(): ElementOrder<N>;
  /** All nodes, in node order. */
  nodes(): GraphSet<N>;
  /** The nodes that an edge leads to from `node`, in the order that they were connected. */
  successors(node: N): GraphSet<N>;
  /** The nodes from which an edge leads to `node`, in the order that they were connected. */
  predecessors(node: N): GraphSet<N>;
  /** Successors and predecessors together. In a directed graph, reading its `size` walks the fewer of the two. */
  adjacentNodes(node: N): GraphSet<N>;
  /** How many times edges touch `node`. A self-loop counts twice. */
  degree(node: N): number;
  /** The number of edges into `node`; in an undirected graph, its degree. */
  inDegree(node: N): number;
  /** The number of edges out of `node`; in an undirected graph, its degree. */
  outDegree(node: N): number;
  /** It is `false` if a node is absent, and for an unordered pair in a directed graph. */
  hasEdgeConnecting(...ends: Ends<N>): boolean;
  /**
   * Whether `other` is the same kind of graph, with the same direction, nodes, edges and values. Order, mutability
   * and what the graphs allow do not count. Graphs with different node equivalences are equal only if both find
   * and hash each node alike. It takes linear time.
   */
  equals(other: unknown): boolean;
  /** The graph in graphology's format, which `graphFromJSON`, `valueGraphFromJSON` or `networkFromJSON` reads. */
  toJSON(): GraphJSON;
  /** Such as `nodes: [a, b], edges: [<a -> b>=5]`. */
  toString(): string;
}

/** A graph whose edges are nothing but their ends. */
export interface Graph<N> extends BaseGraph<N> {
  /** All edges: those of the first node, then those of the second, and so on. */
  edges(): GraphSet<EndpointPair<N>>;
  /** The edges that touch `node`, in the order that they were added. */
  incidentEdges(node: N): GraphSet<EndpointPair<N>>;
}

/** A graph with a value on each edge, such as a weight. Values need not be distinct. */
export interface ValueGraph<N, V> extends Graph<N> {
  /** The edge's value, or `undefined` if there is no such edge. */
  edgeValue(...ends: Ends<N>): V | undefined;
  /** The edge's value, or the last argument if there is no such edge. */
  edgeValueOrDefault<D = V>(...endsAndDefault: EndsAnd<N, D>): V | D;
  /** A live view without the values. */
  asGraph(): Graph<N>;
}

/** A graph whose edges are distinct objects, so that several may join the same nodes. */
export interface Network<N, E> extends BaseGraph<N> {
  allowsParallelEdges(): boolean;
  edgeOrder(): ElementOrder<E>;
  /** All edges, in edge order. */
  edges(): GraphSet<E>;
  /** The edges that touch `node`, in the order that they were added. */
  incidentEdges(node: N): GraphSet<E>;
  /** The edges into `node`; in an undirected network, all that touch it. */
  inEdges(node: N): GraphSet<E>;
  /** The edges out of `node`; in an undirected network, all that touch it. */
  outEdges(node: N): GraphSet<E>;
  /** The ends of `edge`, which must be in the network. */
  incidentNodes(edge: E): EndpointPair<N>;
  /** The other edges that share a node with `edge`, which must be in the network. */
  adjacentEdges(edge: E): GraphSet<E>;
  /** The edges from one node to another. Both must be in the network. */
  edgesConnecting(...ends: Ends<N>): GraphSet<E>;
  /** The only edge from one node to another, or `undefined`. It throws if there are several, or a node is absent. */
  edgeConnecting(...ends: Ends<N>): E | undefined;
  /** A live view in which parallel edges are one. */
  asGraph(): Graph<N>;
}

/** A graph of any of the three kinds. */
export type AnyGraph<N, T = unknown> = Graph<N> | ValueGraph<N, T> | Network<N, T>;

/** The changes that every mutable graph takes. A change that throws leaves the graph as it was. */
export interface MutableNodes<N> {
  /** Returns whether the node is new. */
  addNode(node: N): boolean;
  /** Removes the node and its edges, in time that follows their number. Returns whether it was there. */
  removeNode(node: N): boolean;
}

/** A {@link Graph} that can change, from `GraphBuilder`. */
export interface MutableGraph<N> extends Graph<N>, MutableNodes<N> {
  /** Adds an edge, and either node if it is missing. Returns whether the edge is new. */
  putEdge(...ends: Ends<N>): boolean;
  /** Returns whether the edge was there. Its nodes stay. */
  removeEdge(...ends: Ends<N>): boolean;
}

/** A {@link ValueGraph} that can change, from `ValueGraphBuilder`. */
export interface MutableValueGraph<N, V> extends ValueGraph<N, V>, MutableNodes<N> {
  /**
   * Adds an edge, and either node if it is missing, or replaces the edge's value. `null` and `undefined` are refused.
   * Returns the previous value.
   */
  putEdgeValue(...endsAndValue: EndsAnd<N, V>): V | undefined;
  /** Returns the edge's value, or `undefined` if it was not there. Its nodes stay. */
  removeEdge(...ends: Ends<N>): V | undefined;
}

/** A {@link Network} that can change, from `NetworkBuilder`. */
export interface MutableNetwork<N, E> extends Network<N, E>, MutableNodes<N> {
  /**
   * Adds an edge, and either node if it is missing. Returns `false` if the edge joins these nodes already, and throws
   * if it joins others.
   */
  addEdge(...endsAndEdge: EndsAnd<N, E>): boolean;
  /** Returns whether the edge was there. Its nodes stay. */
  removeEdge(edge: E): boolean;
}
