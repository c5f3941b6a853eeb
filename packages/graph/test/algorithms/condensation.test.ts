import { expect, test } from 'vitest';
import { byContents, condensation, graphOf, hasCycle, topologicalLayers } from '../../src/index';
import { forAllGraphs, leadsIn } from '../support/brute-force';

test('it has a node for each group that reach each other, and an edge where one leads between groups', () => {
  forAllGraphs({}, (graph, model) => {
    const leads = leadsIn(model);
    const groupOf = (u) => model.nodes.filter((v) => u === v || (leads(u, v) && leads(v, u)));
    const condensed = condensation(graph);
    expect([...condensed.nodes()].map(String).sort()).toEqual(
      [...new Set(model.nodes.map(groupOf).map(String))].sort(),
    );
    for (const u of model.nodes) {
      const beyond = groupOf(u)
        .flatMap((member) => model.successors(member))
        .filter((v) => !groupOf(u).includes(v));
      expect([...condensed.successors(groupOf(u))].map(String).sort()).toEqual(
        [...new Set(beyond.map(groupOf).map(String))].sort(),
      );
    }
    expect(hasCycle(condensed)).toBe(false);
  });
});

test('it can be layered, is a value, and keeps the equivalence', () => {
  const make = () => condensation(graphOf({ a: ['b'], b: ['a', 'c'] }));
  expect(topologicalLayers(make())).toEqual([[['a', 'b']], [['c']]]);
  expect([make().equals(make()), make().hashCode()]).toEqual([true, make().hashCode()]);
  expect([...make().nodes()].every(Object.isFrozen)).toBe(true);
  expect([['a'], ['a', 'c'], [], 'c'].some((node) => make().hasNode(node))).toBe(false);
  expect(condensation(([n]) => [[1 - n]], [[0]], { equivalence: byContents() }).hasNode([[0], [1]])).toBe(
    true,
  );
});
