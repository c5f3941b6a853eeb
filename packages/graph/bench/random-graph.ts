import { alg } from '@dagrejs/graphlib';
import { shortestPath, shortestPaths, Traverser, type Graph, type ShortestPaths } from '@psidium/graph';
import { dijkstra } from 'graphology-shortest-path';
import { bfsFromNode } from 'graphology-traversal';
import { aStar, nba } from 'ngraph.path';
import type { BenchCase, Contest, Peer } from '../../../scripts/bench/case';
import {
  buildGraphlib,
  buildGraphology,
  buildNgraph,
  buildOurs,
  EDGES_PER_NODE,
  randomData,
  type Data,
} from './data';

const NODES = 50_000;
const ROUTES = 10;

/** @param isSmall at ten times the size, only the peer with a target runs, and is not built once more to be compared */
function building(data: Data, isSmall: boolean): Contest {
  const peer = <G>(name: string, build: (data: Data) => G, countEdges: (graph: G) => number): Peer => ({
    name,
    run: () => build(data),
    agrees: isSmall && ((ours, theirs) => (ours as Graph<string>).edges().size === countEdges(theirs as G)),
  });
  const others = [
    peer('graphology', buildGraphology, (graph) => graph.size),
    peer('graphlib', buildGraphlib, (graph) => graph.edgeCount()),
  ];
  return {
    ours: () => buildOurs(data),
    peers: [
      { ...peer('ngraph.graph', buildNgraph, (graph) => graph.getLinkCount()), target: isSmall ? 3 : 3.5 },
      ...(isSmall ? others : []),
    ],
  };
}

function breadthFirst(data: Data): Contest {
  const [start] = data.nodes;
  const traverser = Traverser.forGraph(buildOurs(data));
  const theirs = buildGraphology(data);
  const run = (): string[] => {
    const order: string[] = [];
    bfsFromNode(theirs, start, (node) => void order.push(node));
    return order;
  };
  return { ours: () => [...traverser.breadthFirst(start)], peers: [{ name: 'graphology', run, target: 5 }] };
}

function singleSource(data: Data, isSmall: boolean): Contest {
  const [start] = data.nodes;
  const ours = buildOurs(data);
  const graphology = buildGraphology(data);
  const peers: Peer[] = [
    {
      name: 'graphology',
      run: () => dijkstra.singleSource(graphology, start),
      target: 5,
      agrees:
        isSmall &&
        ((paths, theirs) =>
          data.nodes.every(
            (node) =>
              (paths as ShortestPaths<string>).pathTo(node)?.nodes.join() ===
              (theirs as Partial<Record<string, string[]>>)[node]?.join(),
          )),
    },
  ];
  if (isSmall) {
    const graphlib = buildGraphlib(data);
    peers.push({
      name: 'graphlib',
      run: () => alg.dijkstra(graphlib, start, (edge) => graphlib.edge(edge) as number),
      agrees: (paths, theirs) =>
        Object.entries(theirs as Record<string, { distance: number }>).every(
          ([node, { distance }]) =>
            ((paths as ShortestPaths<string>).distanceTo(node) ?? Infinity) === distance,
        ),
    });
  }
  return { ours: () => shortestPaths(ours, start), peers };
}

function oneRoute(data: Data): Contest {
  const routes = Array.from(
    { length: ROUTES },
    (_, at) => data.nodes.slice(at * 2, at * 2 + 2) as [string, string],
  );
  const ours = buildOurs(data);
  const graphology = buildGraphology(data);
  const ngraph = buildNgraph(data);
  const finders = Object.entries({ aStar, nba }).map(([name, make]): Peer => {
    const finder = make(ngraph, { oriented: true, distance: (_from, _to, link) => link.data });
    return {
      name: `ngraph.path ${name}`,
      target: name === 'nba' ? 1.2 : undefined,
      run: () =>
        routes.map(([from, to]) =>
          finder
            .find(from, to)
            .map(({ id }) => id)
            .reverse(),
        ),
    };
  });
  return {
    ours: () => routes.map(([from, to]) => shortestPath(ours, from, to)?.nodes ?? []),
    peers: [
      ...finders,
      {
        name: 'graphology',
        run: () =>
          routes.map(([from, to]) => (dijkstra.bidirectional(graphology, from, to) as string[] | null) ?? []),
      },
    ],
  };
}

function successors(data: Data): Contest {
  const ours = buildOurs(data);
  const theirs = buildGraphology(data);
  return {
    ours(): number {
      let total = 0;
      for (const node of data.nodes) for (const next of ours.successors(node)) total += next.length;
      return total;
    },
    peers: [
      {
        name: 'graphology',
        target: 2,
        run(): number {
          let total = 0;
          for (const node of data.nodes) theirs.forEachOutNeighbor(node, (next) => (total += next.length));
          return total;
        },
      },
    ],
  };
}

function casesAt(scale: 1 | 10): BenchCase[] {
  const isSmall = scale === 1;
  const size = isSmall ? '250k edges' : '2.5M edges';
  const edges = NODES * scale * EDGES_PER_NODE;
  const data = (): Data => randomData(NODES * scale);
  const once = { operations: 1 };
  const rounds = isSmall ? 7 : 1;
  return [
    { name: `build, ${size}`, batch: once, rounds, setUp: () => building(data(), isSmall) },
    {
      name: `memory an edge, ${size}`,
      batch: { itemsKept: edges },
      rounds: 1,
      setUp: () => building(data(), isSmall),
    },
    { name: `breadth-first, ${size}`, batch: once, rounds, setUp: () => breadthFirst(data()) },
    { name: `shortestPaths, ${size}`, batch: once, rounds, setUp: () => singleSource(data(), isSmall) },
  ];
}

export const randomGraphCases: readonly BenchCase[] = [
  ...casesAt(1),
  {
    name: 'one shortestPath, 250k edges',
    batch: { operations: ROUTES },
    rounds: 5,
    setUp: () => oneRoute(randomData(NODES)),
  },
  {
    name: "a node's successors, 250k edges",
    batch: { operations: NODES },
    rounds: 9,
    setUp: () => successors(randomData(NODES)),
  },
  ...casesAt(10),
];
