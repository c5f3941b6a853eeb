import { checkFunction, checkOptions, checkString, describe, invalidValue } from '@psidium/internal';
import { checkGraph, edgeEntries } from '../model/kinds';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import type { Attributes, EdgeJSON, GraphJSON, NodeJSON } from '../model/graph-json';
import { serialize } from '../model/serialize';

export interface GraphologyOptions<N, T = undefined> {
  /** A node's key, which no other node may have. With it, nodes have no attributes unless you give those too. */
  readonly nodeKey?: ((node: N) => string) | undefined;
  readonly nodeAttributes?: ((node: N) => Attributes) | undefined;
  readonly edgeAttributes?: ((from: N, to: N, detail: T) => Attributes) | undefined;
}

/**
 * As `graph.toJSON()`, but with the keys and attributes that you choose, for a tool such as sigma.js.
 *
 * @example
 * toGraphology(roads, { nodeKey: (city) => city.name, nodeAttributes: ({ x, y }) => ({ x, y }) });
 */
export function toGraphology<N, E>(graph: Network<N, E>, options?: GraphologyOptions<N, E>): GraphJSON;
export function toGraphology<N, V>(graph: ValueGraph<N, V>, options?: GraphologyOptions<N, V>): GraphJSON;
export function toGraphology<N>(graph: Graph<N>, options?: GraphologyOptions<N>): GraphJSON;
export function toGraphology<N, T>(graph: AnyGraph<N, T>, options: GraphologyOptions<N, T> = {}): GraphJSON {
  checkGraph(graph);
  checkOptions(options);
  const { nodeKey, nodeAttributes, edgeAttributes } = options;
  for (const [name, option] of Object.entries({ nodeKey, nodeAttributes, edgeAttributes })) {
    if (option !== undefined) checkFunction(option, name);
  }
  const json = serialize(graph);
  const nodes = [...graph.nodes()];
  const edges = edgeEntries(graph);

  if (nodeKey)
    rekey(
      json,
      nodes.map((node) => nodeKey(node)),
    );
  if (nodeAttributes) {
    nodes.forEach((node, at) =>
      setAttributes(json.nodes[at] as NodeJSON, nodeAttributes(node), 'nodeAttributes'),
    );
  }
  if (edgeAttributes) {
    edges.forEach((edge, at) =>
      setAttributes(json.edges[at] as EdgeJSON, edgeAttributes(...edge), 'edgeAttributes'),
    );
  }
  return json;
}

function rekey(json: GraphJSON, keys: readonly string[]): void {
  const taken = new Set<string>();
  for (const key of keys) {
    checkString(key, 'the result of nodeKey');
    if (taken.has(key)) throw invalidValue(`nodeKey gave ${describe(key)} for two nodes`);
    taken.add(key);
  }
  const newKeys = new Map(json.nodes.map(({ key }, at) => [key, keys[at]]));
  json.nodes = keys.map((key) => ({ key }));
  for (const edge of json.edges) {
    edge.source = newKeys.get(edge.source) as string;
    edge.target = newKeys.get(edge.target) as string;
  }
}

function setAttributes(entry: NodeJSON | EdgeJSON, attributes: Attributes, option: string): void {
  checkOptions(attributes, `the result of ${option}`);
  // A copy, as graphology takes only a plain object, and keeps the one that it is given.
  entry.attributes = { ...attributes };
}
