import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  CycleError,
  pathsByDistance,
  reachableNodes,
  shortestPath,
  shortestPaths,
  shortestPathWhere,
  valueGraphOf,
} from '../../src/index';
import { distancesIn, forAllGraphs } from '../support/brute-force';
import { directed, graphOf, weighted, weightOf } from '../support/graphs';

const weight = (_from, _to, detail) => weightOf(detail);
const distanceIn = (model, weigh) => {
  const longer = distancesIn(model, weigh);
  return (u, v) => (u === v ? 0 : longer(u, v));
};
const orNone = (distance, most = Number.MAX_VALUE) => (distance <= most ? distance : undefined);

/** Every loop-free path, by trying every edge. */
function allPaths(model, nodes, to, weigh, edges = [], distance = 0) {
  const last = nodes.at(-1);
  if (last === to) return [{ nodes, distance, ...(model.kind === 'Network' && { edges }) }];
  return model.nodes
    .filter((next) => !nodes.includes(next))
    .flatMap((next) =>
      model.between(last, next).flatMap(({ detail }) => {
        const further = distance + weigh(last, next, model.kind === 'Graph' ? undefined : detail);
        return further < Infinity
          ? allPaths(model, [...nodes, next], to, weigh, [...edges, detail], further)
          : [];
      }),
    );
}

describe('pathsByDistance', () => {
  const keys = (paths) => paths.map(({ nodes, distance, edges }) => `${nodes} ${distance} ${edges}`).sort();
  const tenths = (from, to, detail) =>
    weightOf(detail) === 9 ? Infinity : (weightOf(detail) + (to > from ? 1 : 0)) / 10;

  test.each([
    ['whole weights', weight, Infinity],
    ['tenths, which round', tenths, Infinity],
    ['a maxDistance', tenths, 0.6],
  ])('gives every loop-free path once, shortest first, with %s', (_, weigh, maxDistance) => {
    forAllGraphs({}, (graph, model) => {
      for (const to of model.nodes.slice(0, 3)) {
        const found = [...pathsByDistance(graph, model.nodes[0], to, { weight: weigh, maxDistance })];
        const expected = allPaths(model, [model.nodes[0]], to, weigh).filter(
          ({ distance }) => distance <= maxDistance,
        );
        expect(keys(found)).toEqual(keys(expected));
        expect(found.map(({ distance }) => distance)).toEqual(
          expected.map(({ distance }) => distance).sort((a, b) => a - b),
        );
      }
    });
  });

  test("agrees over a graph's values, its successor function and its network", () => {
    forAllGraphs({ kind: 'ValueGraph' }, (graph, model) => {
      if (model.nodes.length < 2) return;
      const [from, to] = model.nodes;
      const expected = keys(allPaths(model, [from], to, weight));
      const options = { weight: (u, v) => graph.edgeValue(u, v) };
      expect(keys([...pathsByDistance(graph, from, to)])).toEqual(expected);
      expect(keys([...pathsByDistance((node) => graph.successors(node), from, to, options)])).toEqual(
        expected,
      );
      const inNetwork = [
        ...pathsByDistance(graph.asNetwork(), from, to, { weight: (_u, _v, pair) => graph.edgeValue(pair) }),
      ];
      expect(keys(inNetwork.map(({ nodes, distance }) => ({ nodes, distance })))).toEqual(expected);
    });
  });

  test('is lazy, in an endless graph too', () => {
    const [first, second, third] = pathsByDistance((n) => [n + 1, n + 2], 0, 4, {
      heuristic: (n) => Math.abs(4 - n) / 2,
    });
    expect([first.nodes, second.distance, third.distance]).toEqual([[0, 2, 4], 3, 3]);
  });

  test('searches about once for each path, though very many tie', () => {
    const ladder = directed(
      ...Array.from({ length: 400 }, (_, at) => [at >> 1, (at >> 2) * 2 + 2 + (at & 1)]),
    );
    let weighed = 0;
    const paths = pathsByDistance(ladder, 0, 200, { weight: () => (weighed++, 1) });
    for (let count = 0; count < 10; count++) expect(paths.next().value.distance).toBe(100);
    expect(weighed).toBeLessThan(10 * 1000);
  });

  test('refuses bad calls at once, and a change between its steps', () => {
    const graph = weighted(['a', 'b', 1], ['a', 'c', 1], ['c', 'b', 1]);
    expectRefusal(() => pathsByDistance(graph, 'a', 'x'), 'ERR_INVALID_VALUE', 'to "x" is not in the graph');
    expectRefusal(
      () => pathsByDistance(graph, 'a', 'b', { negativeWeights: true }),
      'ERR_INVALID_TYPE',
      'negativeWeights',
    );
    const [one, other] = [pathsByDistance(graph, 'a', 'b'), pathsByDistance(graph, 'a', 'b')];
    for (const paths of [one, other]) paths.next();
    graph.putEdgeValue('c', 'b', -1);
    expectRefusal(() => one.next(), 'ERR_INVALID_VALUE', 'must not be negative');
    graph.addNode('x');
    expectRefusal(() => other.next(), 'ERR_INVALID_STATE', 'changed during the search');
  });
});

test('an async goal test is refused, since its promise would pass the start', () => {
  const search = () => shortestPathWhere(valueGraphOf([['a', 'b', 1]]), 'a', async (node) => node === 'b');
  expectRefusal(search, 'ERR_INVALID_TYPE', /isGoal must answer at once/);
});

test('shortestPathWhere finds the nearest node that passes', () => {
  forAllGraphs({}, (graph, model) => {
    const distance = distanceIn(model);
    const isGoal = (node) => node % 3 === 0;
    for (const from of model.nodes) {
      const path = shortestPathWhere(graph, from, isGoal, { weight });
      expect(path?.distance).toBe(
        orNone(Math.min(...model.nodes.filter(isGoal).map((to) => distance(from, to)))),
      );
      if (path) expect([path.nodes[0], isGoal(path.nodes.at(-1))]).toEqual([from, true]);
    }
  });
  expect(
    shortestPathWhere(
      (n) => [n + 1, n * 2],
      1,
      (n) => n > 30,
      { heuristic: () => 0 },
    ).distance,
  ).toBe(5);
  const graph = directed([1, 2]);
  expectRefusal(() => shortestPathWhere(graph, 1, 2), 'ERR_INVALID_TYPE', 'isGoal must be a function');
  expectRefusal(() => shortestPathWhere(graph, 1, () => graph.addNode(3)), 'ERR_INVALID_STATE', 'changed');
});

describe('negativeWeights', () => {
  test.each([true, false])(
    'agrees with Floyd and Warshall, or names a negative cycle (acyclic: %s)',
    (acyclic) => {
      const lowered = (_from, _to, detail) => weightOf(detail) - 2;
      forAllGraphs({ acyclic, ...(acyclic && { directed: true }) }, (graph, model) => {
        const weigh = ({ detail }) => lowered(0, 0, model.kind === 'Graph' ? undefined : detail);
        const longer = distancesIn(model, weigh);
        const distance = distanceIn(model, weigh);
        const options = { weight: lowered, negativeWeights: true, maxDistance: 4 };
        for (const from of model.nodes) {
          if (!model.nodes.some((node) => distance(from, node) < Infinity && longer(node, node) < 0)) {
            const paths = shortestPaths(graph, from, options);
            const expected = model.nodes.map((to) => orNone(distance(from, to), 4));
            expect(model.nodes.map((to) => paths.distanceTo(to))).toEqual(expected);
            expect(model.nodes.map((to) => shortestPath(graph, from, to, options)?.distance)).toEqual(
              expected,
            );
            expect([...paths.distances().values()]).toEqual(
              expected.filter((each) => each !== undefined).sort((a, b) => a - b),
            );
            continue;
          }
          let error;
          try {
            shortestPaths(graph, from, options);
          } catch (thrown) {
            error = thrown;
          }
          expect(error).toBeInstanceOf(CycleError);
          const { cycle } = error;
          const sum = cycle
            .slice(1)
            .reduce((total, v, at) => total + Math.min(...model.between(cycle[at], v).map(weigh)), 0);
          expect([cycle.at(-1), new Set(cycle).size, sum < 0]).toEqual([cycle[0], cycle.length - 1, true]);
        }
      });
    },
  );

  test('rounding does not make a cycle of sum 0 negative', () => {
    const amount = fc.nat(9999).map((cents) => cents / 100);
    const property = fc.property(amount, amount, (lead, step) => {
      const graph = weighted(['s', 'a', lead], ['a', 'b', step], ['b', 'a', -step]);
      expect(shortestPath(graph, 's', 'b', { negativeWeights: true }).nodes).toEqual(['s', 'a', 'b']);
    });
    fc.assert(property);
  });

  test('it takes a successor function, and leaves the next search its check', () => {
    const options = { negativeWeights: true };
    expect(
      shortestPath((n) => (n < 20 ? [n + 1, n + 2] : []), 0, 20, { ...options, weight: () => -1 }).distance,
    ).toBe(-20);
    const graph = weighted(['a', 'b', -1]);
    expect(shortestPath(graph, 'a', 'b', options).distance).toBe(-1);
    expectRefusal(() => shortestPath(graph, 'a', 'b'), 'ERR_INVALID_VALUE', '{ negativeWeights: true }');
    expectRefusal(
      () => shortestPath(weighted([1, 2, -Infinity]), 1, 2, options),
      'ERR_INVALID_VALUE',
      '-Infinity',
    );
    expect(() => shortestPaths(weighted([1, 1, -1]), 1, options)).toThrow(
      'graph has a negative cycle: 1 -> 1',
    );
  });
});

describe('limits', () => {
  test('past maxDistance there is no path, and a maxNodes of all the nodes is never passed', () => {
    forAllGraphs({}, (graph, model) => {
      const distance = distanceIn(model);
      const options = { weight, maxDistance: 5, maxNodes: model.nodes.length };
      for (const from of model.nodes) {
        const paths = shortestPaths(graph, from, options);
        const expected = model.nodes.map((to) => orNone(distance(from, to), 5));
        expect(model.nodes.map((to) => paths.distanceTo(to))).toEqual(expected);
        expect(model.nodes.map((to) => shortestPath(graph, from, to, options)?.distance)).toEqual(expected);
      }
    });
  });

  test('maxDistance is compared with the sum from the start', () => {
    const graph = weighted([0, 1, 0.3], [1, 2, 0.2], [2, 3, 0.1], [0, 4, 0.1], [4, 5, 0.2]);
    expect(shortestPath(graph, 0, 3, { maxDistance: 0.6 }).distance).toBe(0.6);
    expect(shortestPath(graph, 0, 5, { maxDistance: 0.3 })).toBeUndefined();
  });

  const line = (n) => [n + 1];
  test.each([
    (options) => shortestPath(line, 0, 9, options),
    (options) => shortestPath(directed(...Array.from({ length: 9 }, (_, n) => [n, n + 1])), 0, 9, options),
    (options) => shortestPathWhere(line, 0, (n) => n === 9, options),
    (options) => pathsByDistance(line, 0, 9, options).next().value,
    (options) => shortestPaths(line, 0, { ...options, maxDistance: 9 }).pathTo(9),
    (options) =>
      shortestPaths((n) => (n < 9 ? [n + 1] : []), 0, { ...options, negativeWeights: true }).pathTo(9),
  ])('a path of ten nodes needs a maxNodes of ten: %#', (search) => {
    expect(search({ maxNodes: 10 }).distance).toBe(9);
    expectRefusal(() => search({ maxNodes: 9 }), 'ERR_LIMIT_EXCEEDED', 'more than 9 nodes');
  });

  test('a search of fresh arrays is told about equivalences', () => {
    expectRefusal(
      () => shortestPath(([n]) => [[1 - n]], [0], [1], { maxNodes: 50 }),
      'ERR_LIMIT_EXCEEDED',
      'byContents()',
    );
  });

  test.each([
    [{ maxNodes: 0 }, 'ERR_INVALID_VALUE', 'maxNodes must be an integer'],
    [{ maxDistance: NaN }, 'ERR_INVALID_VALUE', 'maxDistance must not be'],
    [{ maxDistance: -1 }, 'ERR_INVALID_VALUE', 'maxDistance must not be'],
    [{ maxDistance: '3' }, 'ERR_INVALID_TYPE', 'maxDistance must be a number'],
    [{ negativeWeights: 1 }, 'ERR_INVALID_TYPE', 'negativeWeights must be a boolean'],
    [{ negativeWeights: true, heuristic: () => 0 }, 'ERR_INVALID_VALUE', 'heuristic cannot go with'],
  ])('%o is refused', (options, code, message) => {
    expectRefusal(() => shortestPath(directed([1, 2]), 1, 2, options), code, message);
  });
});

describe("a graph's searches share their memory", () => {
  const chain = (length) => valueGraphOf(Array.from({ length }, (_, n) => [n, n + 1, 1]));

  test('but not with one that a weight function makes, or one that threw', () => {
    const graph = chain(20);
    expect(() => shortestPath(graph, 0, 20, { maxNodes: 5 })).toThrow();
    const nested = (_from, to) =>
      shortestPath(graph, 0, to).distance + shortestPaths(graph, to).distanceTo(20);
    expect(shortestPath(graph, 0, 20, { weight: nested }).distance).toBe(400);
    const kept = shortestPaths(graph, 18);
    graph.putEdgeValue(20, 99, 1);
    expect([shortestPath(graph, 0, 99).distance, kept.pathTo(20).nodes]).toEqual([21, [18, 19, 20]]);
  });

  test('so a short one makes no array as long as the graph', () => {
    const graph = chain(20_000);
    shortestPath(graph, 0, 5);
    const lengths = [];
    for (const name of ['Int32Array', 'Float64Array', 'Uint8Array']) {
      const construct = (Type, args) => (lengths.push(args.at(-1)), new Type(...args));
      vi.stubGlobal(name, new Proxy(globalThis[name], { construct }));
    }
    try {
      expect(shortestPath(graph, 100, 105).distance).toBe(5);
      expect(shortestPaths(graph, 100, { maxDistance: 50 }).distanceTo(150)).toBe(50);
      expect(reachableNodes(graph, 19_995).size).toBe(6);
    } finally {
      vi.unstubAllGlobals();
    }
    expect(lengths.length).toBeGreaterThan(0);
    expect(Math.max(...lengths)).toBeLessThan(1000);
  });
});

test('parallel edges give paths of their own', () => {
  const network = graphOf('Network', true, [
    ['a', 'b', 12],
    ['a', 'b', 21],
  ]);
  expect([...pathsByDistance(network, 'a', 'b', { weight })].map(({ edges }) => edges)).toEqual([[21], [12]]);
});
