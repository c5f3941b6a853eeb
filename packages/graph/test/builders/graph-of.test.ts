import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { byContents, graphOf, valueGraphOf } from '../../src/index';

test.each([
  [
    [
      ['a', 'b'],
      ['b', 'b'],
    ],
  ],
  [{ a: ['b'], b: new Set(['b']) }],
  [
    new Map([
      ['a', ['b']],
      ['b', ['b']],
    ]),
  ],
  [graphOf({ a: ['b'], b: ['b'] }).edges()],
])('graphOf reads %o', (edges) => {
  expect(String(graphOf(edges))).toBe('nodes: [a, b], edges: [<a -> b>, <b -> b>]');
});

test('a node may have no successors, or any name', () => {
  expect([...graphOf(JSON.parse('{"__proto__": [], "constructor": ["x"]}')).nodes()]).toEqual([
    '__proto__',
    'constructor',
    'x',
  ]);
});

test('the options give the direction and the equivalence', () => {
  const options = { directed: false, equivalence: byContents() };
  expect(graphOf([[[0], [1]]], options).hasEdgeConnecting([1], [0])).toBe(true);
  expect(
    valueGraphOf(
      [
        [[0], [1], 0],
        [[1], [0], 0],
      ],
      options,
    ).edgeValue([1], [0]),
  ).toBe(0);
});

test.each([
  [() => graphOf('ab'), 'edges must be pairs'],
  [() => graphOf(graphOf([])), 'edges must be pairs'],
  [() => graphOf(new Date(0)), 'edges must be pairs'],
  [() => graphOf(new Error('no edges')), 'edges must be pairs'],
  [() => graphOf(['ab']), 'edges[0] must be an array of two nodes, got "ab"'],
  [
    () =>
      graphOf([
        [1, 2],
        [1, null],
      ]),
    'edges[1] must be an array of two nodes, got [1, null]',
  ],
  [() => graphOf([[1, 2, 3]]), 'valueGraphOf takes triples'],
  [() => graphOf({ a: 'bc' }), 'the successors of "a" must be an iterable'],
  [() => graphOf([], { undirected: true }), 'got "undirected"'],
  [() => valueGraphOf([[1, 2]]), 'edges[0] must be an array of two nodes and a value'],
  [() => valueGraphOf({}), 'edges must be an iterable of triples'],
])('bad call %# is refused', (call, message) => {
  expectRefusal(call, 'ERR_INVALID_TYPE', message);
});

test('a second value for an edge is refused', () => {
  expectRefusal(
    () =>
      valueGraphOf([
        [1, 2, 3],
        [1, 2, 4],
      ]),
    'ERR_INVALID_VALUE',
    'edges[1] is a second value',
  );
});
