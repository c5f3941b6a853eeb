import { Graph as Graphlib } from '@dagrejs/graphlib';
import { ValueGraphBuilder, type StandardMutableValueGraph } from '@psidium/graph';
import { DirectedGraph } from 'graphology';
import createGraph, { type Graph as Ngraph } from 'ngraph.graph';

export interface Data {
  readonly nodes: readonly [string, ...string[]];
  readonly edges: readonly { readonly from: string; readonly to: string; readonly weight: number }[];
}

export const EDGES_PER_NODE = 5;

/** Numbers from 0 to 1, the same on every run. */
function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A square of cells named `x,y`, with an edge of random weight each way between neighbours. */
export function gridData(side: number): Data {
  const random = randomNumbers();
  const nodes = Array.from({ length: side * side }, (_, at) => `${at % side},${Math.floor(at / side)}`);
  const edges = nodes.flatMap((from, at) =>
    [at - side, at + side, at % side > 0 ? at - 1 : -1, at % side < side - 1 ? at + 1 : -1]
      .flatMap((other) => nodes[other] ?? [])
      .map((to) => ({ from, to, weight: 1 + random() })),
  );
  return { nodes: nodes as [string, ...string[]], edges };
}

/** A directed graph of distinct random edges and no self-loops. */
export function randomData(nodeCount: number): Data {
  const random = randomNumbers();
  const nodes = Array.from({ length: nodeCount }, (_, at) => `node-${at}`) as [string, ...string[]];
  const taken = new Set<number>();
  const edges = [];
  while (edges.length < nodeCount * EDGES_PER_NODE) {
    const u = Math.floor(random() * nodeCount);
    const v = Math.floor(random() * nodeCount);
    if (u === v || taken.has(u * nodeCount + v)) continue;
    taken.add(u * nodeCount + v);
    edges.push({ from: nodes[u] as string, to: nodes[v] as string, weight: 1 + 99 * random() });
  }
  return { nodes, edges };
}

export function buildOurs({ nodes, edges }: Data): StandardMutableValueGraph<string, number> {
  const graph = ValueGraphBuilder.directed<string, number>().build();
  for (const node of nodes) graph.addNode(node);
  for (const { from, to, weight } of edges) graph.putEdgeValue(from, to, weight);
  return graph;
}

export function buildNgraph({ nodes, edges }: Data): Ngraph<unknown, number> {
  const graph = createGraph<unknown, number>();
  for (const node of nodes) graph.addNode(node);
  for (const { from, to, weight } of edges) graph.addLink(from, to, weight);
  return graph;
}

export function buildGraphology({ nodes, edges }: Data): DirectedGraph {
  const graph = new DirectedGraph();
  for (const node of nodes) graph.addNode(node);
  for (const { from, to, weight } of edges) graph.addEdge(from, to, { weight });
  return graph;
}

export function buildGraphlib({ nodes, edges }: Data): Graphlib {
  const graph = new Graphlib();
  for (const node of nodes) graph.setNode(node);
  for (const { from, to, weight } of edges) graph.setEdge(from, to, weight);
  return graph;
}
