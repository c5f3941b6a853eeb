import {
  areEqual,
  checkEquivalence,
  checkKeys,
  checkNotBare,
  checkPresent,
  checkType,
  describeElement,
  equivalenceOf,
  hasTag,
  invalidType,
  invalidValue,
  isMap,
  wrongType,
  type EquivalenceOptions,
} from '@psidium/internal';
import type { EndpointPair } from '../core/endpoint-pair';
import type { Rules } from '../core/graph-store';
import { isCollection } from '../core/is-collection';
import { describeEnds } from '../core/network-store';
import { StoredMutableGraph } from '../model/mutable-graph';
import { StoredMutableValueGraph } from '../model/mutable-value-graph';
import type { StandardMutableGraph, StandardMutableValueGraph } from '../model/standard-types';

export interface GraphOfOptions<N> extends EquivalenceOptions<N> {
  /** Whether edges lead one way, as they do by default. */
  readonly directed?: boolean | undefined;
}

/**
 * A mutable graph from pairs, or from a record or a map of each node to its successors. It allows self-loops, and its
 * nodes are in the order that they are first named.
 *
 * @example
 * graphOf([['install', 'build'], ['build', 'test']]);
 * graphOf({ install: ['build'], build: ['test'], docs: [] });
 */
export function graphOf<N>(
  edges: ReadonlyMap<N, Iterable<N>>,
  options?: GraphOfOptions<N>,
): StandardMutableGraph<N>;
export function graphOf<N>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a map is also an iterable of pairs, which would confuse N
  edges: Iterable<readonly N[] | EndpointPair<N>>,
  options?: GraphOfOptions<N>,
): StandardMutableGraph<N>;
export function graphOf(
  edges: Readonly<Record<string, Iterable<string>>>,
  options?: GraphOfOptions<string>,
): StandardMutableGraph<string>;
export function graphOf<N>(edges: unknown, options: GraphOfOptions<N> = {}): StandardMutableGraph<N> {
  const rules = rulesFrom(options);
  if (isMap(edges))
    return fromAdjacency(edges, { ...rules, equivalence: rules.equivalence ?? equivalenceOf(edges) });
  if (!isCollection(edges)) return fromAdjacency(entriesOf(edges), rules);
  const graph = new StoredMutableGraph(rules);
  let at = 0;
  for (const edge of edges) {
    if (isRow(edge, 2)) graph.putEdge(edge[0] as N, edge[1] as N);
    else if (hasTag(edge, 'EndpointPair')) graph.putEdge(edge as EndpointPair<N>);
    else throw badRow(at, 'two nodes', edge, isRow(edge, 3) ? '; valueGraphOf takes triples' : '');
    at++;
  }
  return graph;
}

/**
 * As {@link graphOf}, from triples of two nodes and a value. It refuses a second, different value for an edge.
 *
 * @example
 * valueGraphOf([['Lisbon', 'Porto', 313]], { directed: false });
 */
export function valueGraphOf<N, V>(
  edges: Iterable<readonly [from: N, to: N, value: V]>,
  options: GraphOfOptions<N> = {},
): StandardMutableValueGraph<N, V> {
  const graph = new StoredMutableValueGraph<N, V>(rulesFrom(options));
  if (!isCollection(edges)) throw wrongType('edges', 'an iterable of triples', edges);
  let at = 0;
  for (const edge of edges) {
    if (!isRow(edge, 3)) throw badRow(at, 'two nodes and a value', edge);
    const previous = graph.putEdgeValue(edge[0], edge[1], edge[2]);
    if (previous !== undefined && !areEqual(previous, edge[2])) {
      throw invalidValue(
        `edges[${at}] is a second value for the edge from ${describeEnds(edge[0], edge[1])}; only a network holds parallel edges`,
      );
    }
    at++;
  }
  return graph;
}

function rulesFrom<N>(options: GraphOfOptions<N>): Rules<N> {
  checkNotBare(options);
  checkKeys(options, 'options', ['directed', 'equivalence']);
  const { directed = true, equivalence } = options;
  checkType(directed, 'directed', 'boolean');
  checkEquivalence(equivalence);
  return { directed, loops: true, order: 'insertion', equivalence };
}

function fromAdjacency<N>(
  entries: Iterable<readonly [unknown, unknown]>,
  rules: Rules<N>,
): StandardMutableGraph<N> {
  const graph = new StoredMutableGraph(rules);
  for (const [node, successors] of entries) {
    if (!isCollection(successors)) {
      throw wrongType(
        `the successors of ${describeElement(node)}`,
        'an iterable, such as an array',
        successors,
      );
    }
    graph.addNode(node as N);
    for (const successor of successors) {
      checkPresent(successor, 'a successor');
      graph.putEdge(node as N, successor as N);
    }
  }
  return graph;
}

function entriesOf(record: unknown): [string, unknown][] {
  // A graph, a promise or a date has a tag, and its fields are not its contents.
  if (Object.prototype.toString.call(record) === '[object Object]') return Object.entries(record as object);
  throw wrongType('edges', 'pairs, or a record or a map of successors', record);
}

function isRow(row: unknown, length: number): row is readonly unknown[] {
  if (!Array.isArray(row) || row.length !== length) return false;
  for (let at = 0; at < length; at++) if (row[at] === undefined || row[at] === null) return false;
  return true;
}

function badRow(at: number, expected: string, row: unknown, hint = ''): Error {
  return invalidType(`edges[${at}] must be an array of ${expected}, got ${describeElement(row)}${hint}`);
}
