import { equivalenceOf, wrongType, type Equivalence } from '@psidium/internal';
import type { EndpointPair } from '../core/endpoint-pair';
import type { Rules } from '../core/graph-store';
import type { AnyGraph, BaseGraph, Network, ValueGraph } from './types';

// Graphs are told by shape, so that one from another copy of this package, or a user's own class, counts.

type Kind = 'Graph' | 'ValueGraph' | 'Network';

export function kindOf(value: unknown): Kind | undefined {
  const shape = value as Partial<Record<string, unknown>> | null | undefined;
  if (typeof shape?.adjacentNodes !== 'function') return undefined;
  return shape.incidentNodes ? 'Network' : shape.edgeValue ? 'ValueGraph' : 'Graph';
}

export function isGraph<N>(value: unknown): value is AnyGraph<N> {
  return kindOf(value) !== undefined;
}

export function isValueGraph<N, V>(graph: AnyGraph<N, V>): graph is ValueGraph<N, V> {
  return kindOf(graph) === 'ValueGraph';
}

export function isNetwork<N, E>(graph: AnyGraph<N, E>): graph is Network<N, E> {
  return kindOf(graph) === 'Network';
}

/** Refuses what is not a graph of the kind given. A value graph will do as a `Graph`. */
export function checkKind(value: unknown, kind: Kind): void {
  if (!kindOf(value)?.endsWith(kind)) throw wrongType('graph', `a ${kind}`, value);
}

export function checkGraph(value: unknown): void {
  if (!isGraph(value)) throw wrongType('graph', 'a graph', value);
}

/** A graph's set of nodes announces it, so this serves for any graph. */
export function nodeEquivalenceOf<N>(graph: BaseGraph<N>): Equivalence<N> | undefined {
  return equivalenceOf(graph.nodes());
}

export function rulesOf<N>(graph: BaseGraph<N>): Rules<N> {
  return {
    directed: graph.isDirected(),
    loops: graph.allowsSelfLoops(),
    order: graph.nodeOrder(),
    equivalence: nodeEquivalenceOf(graph),
  };
}

/** An edge of any kind of graph: its ends, and its value or edge object if it has one. */
export type EdgeEntry<N, T> = [nodeU: N, nodeV: N, detail: T];

/** The methods that only a value graph or a network has. */
export interface Details {
  edgeValue?(...ends: unknown[]): unknown;
  incidentNodes?(edge: unknown): unknown;
  edgesConnecting?(...ends: unknown[]): unknown;
}

/** What a graph knows of an edge beyond the edge itself: its value, or in a network its ends. */
export function detailOf(graph: object, edge: unknown): unknown {
  return (graph as Details).incidentNodes?.(edge) ?? (graph as Details).edgeValue?.(edge);
}

export function edgeEntries<N, T>(graph: AnyGraph<N, T>): EdgeEntry<N, T>[] {
  return [...graph.edges()].map((edge) => {
    const detail = detailOf(graph, edge);
    return (
      isNetwork(graph) ? [...(detail as EndpointPair<N>), edge] : [...(edge as EndpointPair<N>), detail]
    ) as EdgeEntry<N, T>;
  });
}
