import {
  condensation,
  findCycle,
  inducedSubgraph,
  shortestPathWhere,
  stronglyConnectedComponents,
  topologicalLayers,
  transpose,
} from '@psidium/graph';
import type { Lockfile, Package } from './lockfile';

function join(packages: readonly Package[], separator: string): string {
  return packages.map(({ label }) => label).join(separator);
}

/** Each layer needs only earlier ones. Packages that need each other are built together, and stand in braces. */
export function describeLayers({ graph }: Lockfile): string {
  const lines = topologicalLayers(condensation(transpose(graph))).map((layer, at) => {
    const groups = layer.map((group) => (group.length > 1 ? `{${join(group, ', ')}}` : join(group, '')));
    return `  ${at + 1}. ${groups.sort().join(', ')}`;
  });
  return [`Build layers: ${lines.length}`, ...lines].join('\n');
}

/** One cycle from each group of packages that need each other. */
export function describeCycles({ graph }: Lockfile): string {
  const lines = stronglyConnectedComponents(graph).flatMap((group) => {
    const cycle = findCycle(inducedSubgraph(graph, group));
    return cycle ? `  ${join(cycle, ' -> ')}` : [];
  });
  return [`Cycles: ${lines.length}`, ...lines].join('\n');
}

/** For each copy of a package, a shortest chain to it from one of the projects. */
export function describeWhy({ graph, projects }: Lockfile, wanted: string): string {
  const copies = [...graph.nodes()].filter(({ name, label }) => name === wanted || label === wanted);
  if (copies.length === 0) throw new Error(`${wanted} is not in the lockfile`);
  const lines = copies.map((copy) => {
    const path = shortestPathWhere(
      transpose(graph),
      copy,
      (other) => other !== copy && projects.includes(other),
    );
    return `  ${path ? join(path.nodes.reverse(), ' -> ') : `no project needs ${copy.label}`}`;
  });
  return [`Why ${wanted}:`, ...lines].join('\n');
}
