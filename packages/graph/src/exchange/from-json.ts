import {
  checkEquivalence,
  checkFunction,
  checkNotBare,
  checkPresent,
  checkType,
  describe,
  describeElement,
  invalidValue,
  type EquivalenceOptions,
} from '@psidium/internal';
import type { Rules } from '../core/graph-store';
import { kindOf } from '../model/kinds';
import { StoredMutableGraph } from '../model/mutable-graph';
import { StoredMutableNetwork } from '../model/mutable-network';
import { StoredMutableValueGraph } from '../model/mutable-value-graph';
import type {
  StandardMutableGraph,
  StandardMutableNetwork,
  StandardMutableValueGraph,
} from '../model/standard-types';
import type { BaseGraph, MutableNodes } from '../model/types';
import { checkBare, checkUnweighted, edgeObjectOf, nodeOf, valueOf } from './default-readers';
import { parseJSON, type ParsedJSON, type ReadEdge, type ReadNode } from './parse-json';

export interface FromJSONOptions<N, T> extends EquivalenceOptions<N> {
  /** Makes a node. By default it is the key, or the attribute `node`, and any other attribute is refused. */
  readonly node?: ((node: ReadNode) => N) | undefined;
  /**
   * Makes an edge's value, or a network's edge object. By default a value is the attribute `weight` or `value`, an edge
   * object is the attribute `edge` or else the key, and anything more is refused. `graphFromJSON` drops the result.
   */
  readonly edge?: ((edge: ReadEdge) => T) | undefined;
  /**
   * Drops what the graph cannot hold, where it would be refused: attributes, keys, strange fields and parallel edges, of
   * which a value graph keeps the lightest. Among directed edges, an undirected one becomes one each way.
   */
  readonly lossy?: boolean | undefined;
}

/**
 * Reads a graph from `toJSON()` or graphology's `export()`. Whatever the graph could not hold is refused by name,
 * unless one of your functions has had the chance to keep it, or you pass `{ lossy: true }`.
 * The type `N` is your word, and is not checked.
 *
 * @example
 * const graph = graphFromJSON(JSON.parse(text), { lossy: true });
 */
export function graphFromJSON<N = string>(
  json: unknown,
  options: FromJSONOptions<N, unknown> = {},
): StandardMutableGraph<N> {
  checkReaders(options);
  if (!options.lossy && !options.edge) checkUnweighted(json);
  const parsed = parseJSON(json, options.lossy === true);
  const graph = new StoredMutableGraph<N>(rulesFor(parsed, options));
  fill(graph, parsed, options, (u, v, edge, name) => {
    if (options.edge) options.edge(edge);
    else if (!options.lossy) checkBare(edge, name);
    graph.putEdge(u, v);
  });
  return graph;
}

/**
 * As {@link graphFromJSON}, for a value graph.
 *
 * @example
 * const roads = valueGraphFromJSON(JSON.parse(text), { edge: ({ attributes }) => Number(attributes.km) });
 */
export function valueGraphFromJSON<N = string, V = unknown>(
  json: unknown,
  options: FromJSONOptions<N, V> = {},
): StandardMutableValueGraph<N, V> {
  checkReaders(options);
  const parsed = parseJSON(json, options.lossy === true);
  const graph = new StoredMutableValueGraph<N, V>(rulesFor(parsed, options));
  const { lossy = false } = options;
  // graphology reads a missing weight as 1. If no edge has one, the weights are more likely under another name.
  const missing =
    lossy && parsed.edges.some(({ edge }) => typeof edge.attributes.weight === 'number') ? 1 : undefined;
  fill(graph, parsed, options, (u, v, edge, name) => {
    const value = options.edge ? options.edge(edge) : valueOf(edge, name, lossy, missing);
    checkPresent(value, `the weight or value of ${name}`);
    const rival = graph.edgeValue(u, v);
    const isLighter = typeof value === 'number' && typeof rival === 'number' && value < rival;
    if (rival === undefined || isLighter) graph.putEdgeValue(u, v, value as V);
  });
  return graph;
}

/**
 * As {@link graphFromJSON}, for a network, which can hold parallel edges.
 *
 * @example
 * const flights = networkFromJSON(JSON.parse(text), { edge: ({ key, attributes }) => ({ key, ...attributes }) });
 */
export function networkFromJSON<N = string, E = string>(
  json: unknown,
  options: FromJSONOptions<N, E> = {},
): StandardMutableNetwork<N, E> {
  checkReaders(options);
  if (!options.lossy && !options.edge) checkUnweighted(json);
  const parsed = parseJSON(json, options.lossy === true);
  const network = new StoredMutableNetwork<N, E>({
    ...rulesFor(parsed, options),
    parallel: parsed.parallel || (options.lossy === true && hasParallelEdges(parsed)),
    edgeOrder: 'insertion',
  });
  const edges = network.edges();
  fill(network, parsed, options, (u, v, edge, name) => {
    const object = (
      options.edge ? options.edge(edge) : edgeObjectOf(edge, name, options.lossy === true)
    ) as E;
    checkPresent(object, `the key or edge object of ${name}`);
    if (edges.has(object)) throw invalidValue(`${name} repeats the edge ${describeElement(object)}`);
    network.addEdge(u, v, object);
  });
  return network;
}

function checkReaders<N>(options: FromJSONOptions<N, unknown>): void {
  checkNotBare(options);
  checkEquivalence(options.equivalence);
  if (options.lossy !== undefined) checkType(options.lossy, 'lossy', 'boolean');
  if (options.node !== undefined) checkFunction(options.node, 'node');
  if (options.edge !== undefined) checkFunction(options.edge, 'edge');
}

function rulesFor<N>({ directed, loops }: ParsedJSON, { equivalence }: EquivalenceOptions<N>): Rules<N> {
  return { directed, loops, order: 'insertion', equivalence };
}

/** Adds the nodes, and passes on each edge that the graph has a place for, or with `lossy` may drop. */
function fill<N>(
  graph: BaseGraph<N> & MutableNodes<N>,
  { nodes, edges, loops, parallel }: ParsedJSON,
  { node: readNode, lossy = false }: FromJSONOptions<N, unknown>,
  addEdge: (u: N, v: N, edge: ReadEdge, name: string) => void,
): void {
  const byKey = new Map<string, N>();
  nodes.forEach((entry, at) => {
    const name = `nodes[${at}]`;
    if (byKey.has(entry.key)) throw invalidValue(`${name} repeats the key ${describe(entry.key)}`);
    const node = (readNode ? readNode(entry) : nodeOf(entry, name, lossy)) as N;
    checkPresent(node, `the node of ${name}`);
    if (!graph.addNode(node)) throw invalidValue(`${name} repeats the node ${describeElement(node)}`);
    byKey.set(entry.key, node);
  });
  const kind = kindOf(graph);
  for (const { edge, name } of edges) {
    const [u, v] = (['source', 'target'] as const).map((end) => {
      if (!byKey.has(edge[end]))
        throw invalidValue(`${name}.${end} is ${describe(edge[end])}, which is not in nodes`);
      return byKey.get(edge[end]);
    }) as [N, N];
    if (!loops && edge.source === edge.target) {
      if (lossy) continue;
      throw invalidValue(
        `${name} is a self-loop, but options.allowSelfLoops is false; pass { lossy: true } to drop it`,
      );
    }
    if (!lossy && !(parallel && kind === 'Network') && graph.hasEdgeConnecting(u, v)) {
      const kept = { Graph: 'one', ValueGraph: 'the lightest', Network: 'all' }[kind ?? 'Graph'];
      const advice = parallel ? 'use networkFromJSON to keep all, or' : 'options.multi is not true, so';
      throw invalidValue(
        `${name} is a second edge from ${describe(edge.source)} to ${describe(edge.target)}; ${advice} pass { lossy: true } to keep ${kept}`,
      );
    }
    addEdge(u, v, edge, name);
  }
}

/** Whether two edges join the same nodes, whatever the options say. */
function hasParallelEdges({ edges, directed }: ParsedJSON): boolean {
  const ends = edges.map(({ edge: { source, target } }) =>
    JSON.stringify(directed || source < target ? [source, target] : [target, source]),
  );
  return new Set(ends).size < ends.length;
}
