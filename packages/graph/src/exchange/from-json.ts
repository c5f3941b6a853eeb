import {
  checkEquivalence,
  checkFunction,
  checkNotBare,
  checkPresent,
  describe,
  describeElement,
  invalidValue,
  type EquivalenceOptions,
} from '@psidium/internal';
import type { Rules } from '../core/graph-store';
import { StandardGraph } from '../model/mutable-graph';
import { StandardNetwork } from '../model/mutable-network';
import { StandardValueGraph } from '../model/mutable-value-graph';
import type {
  BaseGraph,
  MutableGraph,
  MutableNetwork,
  MutableNodes,
  MutableValueGraph,
} from '../model/types';
import type { Attributes } from '../model/graph-json';
import { parseJSON, type ParsedJSON, type ReadEdge, type ReadNode } from './parse-json';

export interface FromJSONOptions<N, T> extends EquivalenceOptions<N> {
  /** Makes a node. By default it is the key, or the attribute `node`, and any other attribute is refused. */
  readonly node?: ((node: ReadNode) => N) | undefined;
  /**
   * Makes an edge's value, or a network's edge object. By default a value is the attribute `weight` or `value`, an edge
   * object is the attribute `edge` or else the key, and anything more is refused. `graphFromJSON` drops the result.
   */
  readonly edge?: ((edge: ReadEdge) => T) | undefined;
}

/**
 * Reads a graph from `toJSON()` or graphology's `export()`. Whatever the graph could not hold is refused by name,
 * unless one of your functions has had the chance to keep it. The type `N` is your word, and is not checked.
 *
 * @example
 * const graph = graphFromJSON(JSON.parse(text), { node: ({ key }) => key });
 */
export function graphFromJSON<N = string>(
  json: unknown,
  options: FromJSONOptions<N, unknown> = {},
): MutableGraph<N> {
  checkReaders(options);
  const parsed = parseJSON(json);
  const graph = new StandardGraph<N>(rulesFor(parsed, options));
  fill(graph, parsed, options, false, (u, v, edge, name) => {
    if (options.edge) options.edge(edge);
    else onlyAttribute(edge, name, []);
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
): MutableValueGraph<N, V> {
  checkReaders(options);
  const parsed = parseJSON(json);
  const graph = new StandardValueGraph<N, V>(rulesFor(parsed, options));
  fill(graph, parsed, options, false, (u, v, edge, name) => {
    const value = options.edge ? options.edge(edge) : onlyAttribute(edge, name, ['weight', 'value']);
    checkPresent(value, `the weight or value of ${name}`);
    graph.putEdgeValue(u, v, value as V);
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
): MutableNetwork<N, E> {
  checkReaders(options);
  const parsed = parseJSON(json);
  const network = new StandardNetwork<N, E>({
    ...rulesFor(parsed, options),
    parallel: parsed.parallel,
    edgeOrder: 'insertion',
  });
  const edges = network.edges();
  fill(network, parsed, options, parsed.parallel, (u, v, edge, name) => {
    const object = (options.edge ? options.edge(edge) : edgeObjectOf(edge, name)) as E;
    checkPresent(object, `the key or edge object of ${name}`);
    if (edges.has(object)) throw invalidValue(`${name} repeats the edge ${describeElement(object)}`);
    network.addEdge(u, v, object);
  });
  return network;
}

function checkReaders<N>(options: FromJSONOptions<N, unknown>): void {
  checkNotBare(options);
  checkEquivalence(options.equivalence);
  if (options.node !== undefined) checkFunction(options.node, 'node');
  if (options.edge !== undefined) checkFunction(options.edge, 'edge');
}

function rulesFor<N>({ directed, loops }: ParsedJSON, { equivalence }: EquivalenceOptions<N>): Rules<N> {
  return { directed, loops, order: 'insertion', equivalence };
}

function fill<N>(
  graph: BaseGraph<N> & MutableNodes<N>,
  { nodes, edges, loops, parallel }: ParsedJSON,
  { node: readNode }: FromJSONOptions<N, unknown>,
  holdsParallel: boolean,
  addEdge: (u: N, v: N, edge: ReadEdge, name: string) => void,
): void {
  const byKey = new Map<string, N>();
  nodes.forEach((entry, at) => {
    const name = `nodes[${at}]`;
    if (byKey.has(entry.key)) throw invalidValue(`${name} repeats the key ${describe(entry.key)}`);
    const node = (readNode ? readNode(entry) : nodeOf(entry, name)) as N;
    checkPresent(node, `the node of ${name}`);
    if (!graph.addNode(node)) throw invalidValue(`${name} repeats the node ${describeElement(node)}`);
    byKey.set(entry.key, node);
  });
  edges.forEach((edge, at) => {
    const name = `edges[${at}]`;
    const [u, v] = (['source', 'target'] as const).map((end) => {
      if (!byKey.has(edge[end]))
        throw invalidValue(`${name}.${end} is ${describe(edge[end])}, which is not in nodes`);
      return byKey.get(edge[end]);
    }) as [N, N];
    if (!loops && edge.source === edge.target) {
      throw invalidValue(`${name} is a self-loop, but options.allowSelfLoops is false`);
    }
    if (!holdsParallel && graph.hasEdgeConnecting(u, v)) {
      const cause = parallel ? 'use networkFromJSON' : 'options.multi is not true';
      throw invalidValue(
        `${name} is a second edge from ${describe(edge.source)} to ${describe(edge.target)}; ${cause}`,
      );
    }
    addEdge(u, v, edge, name);
  });
}

function nodeOf({ key, attributes }: ReadNode, name: string): unknown {
  if (!soleAttribute(attributes, name, ['node'], 'node')) return key;
  // We key a number or a boolean by its text. Under any other key, the attribute is somebody else's.
  const { node } = attributes;
  if ((typeof node === 'number' || typeof node === 'boolean') && key.split('#', 1)[0] !== String(node)) {
    throw wouldLose(`${name} has the key ${describe(key)}`, 'node');
  }
  return node;
}

function edgeObjectOf(edge: ReadEdge, name: string): unknown {
  return Object.keys(edge.attributes).length === 0 ? edge.key : onlyAttribute(edge, name, ['edge']);
}

/** The one attribute that an edge may have. Its key is refused too, unless graphology made it up. */
function onlyAttribute({ key, attributes }: ReadEdge, name: string, known: readonly string[]): unknown {
  const sole = soleAttribute(attributes, name, known, 'edge');
  if (key !== undefined && !key.startsWith('geid_'))
    throw wouldLose(`${name} has the key ${describe(key)}`, 'edge');
  return sole && attributes[sole];
}

function soleAttribute(
  attributes: Attributes,
  name: string,
  known: readonly string[],
  option: string,
): string | undefined {
  const names = Object.keys(attributes);
  const sole = known.find((candidate) => names.includes(candidate));
  const lost = names.find((other) => other !== sole);
  if (lost !== undefined) throw wouldLose(`${name} has the attribute ${describe(lost)}`, option);
  return sole;
}

function wouldLose(subject: string, option: string): Error {
  return invalidValue(
    `${subject}, which would be lost; say what to keep, as with { ${option}: ${option} => ${option}.${option === 'node' ? 'key' : 'attributes'} }`,
  );
}
