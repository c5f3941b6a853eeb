import { toText } from '@psidium/internal';
import { Numbering } from '../core/numbering';
import { edgeEntries, isNetwork, nodeEquivalenceOf } from './kinds';
import type { AnyGraph } from './types';
import type { EdgeJSON, GraphJSON, NodeJSON } from './graph-json';

/**
 * A graph in graphology's format, whose keys are strings. Any other node gets a key that no other has, and goes into
 * the attribute `node`.
 */
export function serialize<N>(graph: AnyGraph<N>): GraphJSON {
  const numbering = new Numbering(nodeEquivalenceOf(graph));
  const taken = new Set<unknown>([...graph.nodes()].filter((node) => typeof node === 'string'));
  const nodes = [...graph.nodes()].map((node): NodeJSON => {
    const id = numbering.add(node);
    if (typeof node === 'string') return { key: node };
    let key = toText(node);
    while (taken.has(key)) key += `#${id}`;
    taken.add(key);
    return { key, attributes: { node } };
  });
  const keyOf = (node: N): string => (nodes[numbering.idOf(node)] as NodeJSON).key;
  const edges = edgeEntries(graph).map(([u, v, detail]): EdgeJSON => {
    const edge: EdgeJSON = { source: keyOf(u), target: keyOf(v) };
    if (isNetwork(graph) && typeof detail === 'string') return { key: detail, ...edge };
    if (detail !== undefined) {
      edge.attributes = {
        [isNetwork(graph) ? 'edge' : typeof detail === 'number' ? 'weight' : 'value']: detail,
      };
    }
    return edge;
  });
  return {
    options: {
      type: graph.isDirected() ? 'directed' : 'undirected',
      multi: isNetwork(graph) && graph.allowsParallelEdges(),
      allowSelfLoops: graph.allowsSelfLoops(),
    },
    attributes: {},
    nodes,
    edges,
  };
}
