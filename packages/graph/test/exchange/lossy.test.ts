import Graphology from 'graphology';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { graphFromJSON, networkFromJSON, shortestPath, valueGraphFromJSON } from '../../src/index';

const lossy = { lossy: true };
const nodes = [{ key: 'a' }, { key: 'b' }];
const ab = { source: 'a', target: 'b', attributes: { weight: 2 } };

test("graphology's multigraph is searched by weight, as its refusals say", () => {
  const theirs = new Graphology({ multi: true, type: 'directed' });
  for (const [u, v, weight] of [
    ['p', 'r', 9],
    ['p', 'q', 7],
    ['p', 'q', 2],
    ['p', 'q', 8],
    ['q', 'r', 2],
  ])
    theirs.mergeEdge(u, v, { weight });
  const json = theirs.export();
  expectRefusal(() => valueGraphFromJSON(json), 'ERR_INVALID_VALUE', '{ lossy: true } to keep the lightest');
  for (const read of [graphFromJSON, networkFromJSON])
    expectRefusal(
      () => read(json),
      'ERR_INVALID_VALUE',
      'to search by weight, use valueGraphFromJSON with { lossy: true }',
    );
  const expected = { nodes: ['p', 'q', 'r'], distance: 4 };
  expect(shortestPath(valueGraphFromJSON(json, lossy), 'p', 'r')).toEqual(expected);
  const network = networkFromJSON(json, { edge: (edge) => edge.attributes });
  expect(shortestPath(network, 'p', 'r', { weight: (_from, _to, edge) => edge.weight })).toMatchObject(
    expected,
  );
});

test.each([
  { attributes: { name: 'x' } },
  { clusters: [] },
  { options: { name: 'x' } },
  { nodes: [{ key: 'a', x: 1 }, nodes[1]] },
  { nodes: [{ key: 'a', attributes: { x: 1, node: 'c' } }, nodes[1]] },
  { nodes: [{ key: 'a', attributes: { node: 3 } }, nodes[1]] },
  { edges: [{ ...ab, key: 'road' }] },
  { edges: [{ ...ab, attributes: { weight: 2, color: 'red' } }] },
  { edges: [ab, ab] },
  { edges: [ab, { ...ab, target: 'a' }], options: { allowSelfLoops: false } },
])('the refusal of %j names the option, which drops it', (change) => {
  const json = { nodes, edges: [ab], ...change };
  expectRefusal(() => valueGraphFromJSON(json), 'ERR_INVALID_VALUE', '{ lossy: true }');
  expect(String(valueGraphFromJSON(json, lossy))).toBe('nodes: [a, b], edges: [<a -> b>=2]');
  for (const graph of [graphFromJSON(json, lossy), networkFromJSON(json, lossy).asGraph()])
    expect(String(graph)).toBe('nodes: [a, b], edges: [<a -> b>]');
});

test.each([
  { attributes: { name: 'x' } },
  { nodes: [{ key: 'a', attributes: { x: 1 } }, nodes[1]] },
  { edges: [{ key: 'road', source: 'b', target: 'a', attributes: { color: 'red' } }, ab] },
])('a reader that keeps no weights warns of them before it refuses %j', (change) => {
  for (const read of [graphFromJSON, networkFromJSON])
    expectRefusal(() => read({ nodes, edges: [ab], ...change }), 'ERR_INVALID_VALUE', 'to search by weight');
});

test('among directed edges, an undirected one becomes one each way', () => {
  const json = { nodes, edges: [ab, { ...ab, key: 'e', undirected: true, attributes: { weight: 5 } }] };
  expect(String(valueGraphFromJSON(json, lossy))).toBe('nodes: [a, b], edges: [<a -> b>=2, <b -> a>=5]');
  expect([...networkFromJSON(json, lossy).edges()]).toEqual(['edges[0]', 'e', 'e reversed']);
});

test('a missing weight is 1 only beside others, and edges under another name are not dropped', () => {
  const bare = { source: 'b', target: 'a', attributes: { km: 5 } };
  expect(valueGraphFromJSON({ nodes, edges: [ab, bare] }, lossy).edgeValue('b', 'a')).toBe(1);
  expectRefusal(() => valueGraphFromJSON({ nodes, edges: [bare] }, lossy), 'ERR_INVALID_TYPE', 'is missing');
  expectRefusal(() => graphFromJSON({ nodes, links: [ab] }, lossy), 'ERR_INVALID_VALUE', 'the field "links"');
  expectRefusal(() => graphFromJSON({}, { lossy: 1 }), 'ERR_INVALID_TYPE', 'lossy must be a boolean');
});
