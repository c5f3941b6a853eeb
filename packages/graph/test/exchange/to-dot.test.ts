import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { toDot } from '../../src/index';
import { directed, graphOf, undirected, weighted } from '../support/graphs';
import { AWKWARD_LABELS } from '../support/labels';

const graphviz = await Graphviz.load();

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** What real Graphviz draws. The labels are read from its SVG. */
function drawn(dot) {
  const { objects = [], edges = [], ...graph } = JSON.parse(graphviz.layout(dot, 'dot_json'));
  const svg = graphviz.layout(dot, 'svg');
  const textOf = (id) =>
    Array.from(
      svg
        .split(`<g id="${id}"`)[1]
        .split('</g>')[0]
        .matchAll(/<text.*?>(.*?)<\/text>/g),
      (match) => match[1],
    )
      .join('\n')
      .replace(/&#(\d+);|&(\w+);/g, (_, code, name) => (code ? String.fromCodePoint(code) : ENTITIES[name]));
  return {
    graph,
    objects,
    nodes: objects.map((_, at) => textOf(`node${at + 1}`)),
    edges: edges.map(({ tail, head }, at) => [tail, head, textOf(`edge${at + 1}`)]),
  };
}

test('the text of a small graph', () => {
  expect(toDot(weighted(['a', 'b', 0]), { direction: 'LR' })).toBe(
    'digraph {\n  rankdir=LR;\n  n0 [label="a"];\n  n1 [label="b"];\n  n0 -> n1 [label="0"];\n}\n',
  );
  expect(toDot(undirected([1, 1]))).toBe('graph {\n  n0 [label="1"];\n  n0 -- n0;\n}\n');
});

test('an undirected edge is written from the earlier node', () => {
  expect(toDot(undirected(['b', 'a']))).toContain('n0 -- n1');
});

test.each(AWKWARD_LABELS)('Graphviz draws %j as it is', (label) => {
  const graph = weighted([label, 'other', label]);
  expect(drawn(toDot(graph))).toMatchObject({ nodes: [label, 'other'], edges: [[0, 1, label]] });
  expect(drawn(toDot(graph, { nodeAttributes: () => ({ shape: 'record' }) })).nodes).toEqual([
    label,
    'other',
  ]);
});

test('a label may be empty, or longer than one quoted string may be', () => {
  const long = '🥝"\\ line\n'.repeat(2500).trimEnd();
  expect(drawn(toDot(directed(['', long]))).nodes).toEqual(['', long]);
});

test('what SVG cannot hold becomes a visible sign', () => {
  expect(drawn(toDot(directed(['a\0b\x1b\x7f\ud800', 'c\r\nd\u2028e']))).nodes).toEqual([
    'a␀b␛\ufffd\ufffd',
    'c\nd\ne',
  ]);
});

test('nodes that print alike stay apart, and parallel edges are all drawn', () => {
  const network = graphOf('Network', false, [
    [1, '1', 'x'],
    [1, '1', 'y'],
    [Map, Object.create(null), 'z'],
  ]);
  expect(drawn(toDot(network))).toMatchObject({
    graph: { directed: false },
    nodes: ['1', '1', 'Map', 'an object'],
    edges: [
      [0, 1, 'x'],
      [0, 1, 'y'],
      [2, 3, 'z'],
    ],
  });
});

test('labels and attributes come from the options, and stay text', () => {
  const dot = toDot(weighted(['a', 'b', 5], ['b', 'c', 0]), {
    nodeLabel: (node) => node.toUpperCase(),
    edgeLabel: (from, to, km) => (km ? `${from}${to} ${km} km` : undefined),
    nodeAttributes: (node) => ({ shape: 'box', color: undefined, 'x"]y': node, graph: true }),
    edgeAttributes: (_from, _to, km) => ({ penwidth: km }),
  });
  const { nodes, edges, objects } = drawn(dot);
  expect([nodes, edges]).toEqual([
    ['A', 'B', 'C'],
    [
      [0, 1, 'ab 5 km'],
      [1, 2, ''],
    ],
  ]);
  expect(objects[0]).toMatchObject({ shape: 'box', 'x"]y': 'a', graph: 'true' });
  expect(dot).toContain('n1 -> n2 [penwidth="0"];');
});

test.each([
  [null, 'ERR_INVALID_TYPE', 'options must be an object'],
  [{ direction: 'LR; evil' }, 'ERR_INVALID_VALUE', 'direction must be "TB", "LR", "BT" or "RL"'],
  [{ nodeLabel: 'name' }, 'ERR_INVALID_TYPE', 'nodeLabel must be a function'],
  [{ nodeLabel: () => 1 }, 'ERR_INVALID_TYPE', 'the result of nodeLabel must be a string'],
  [{ edgeLabel: () => null }, 'ERR_INVALID_TYPE', 'the result of edgeLabel must be a string'],
  [{ nodeAttributes: () => undefined }, 'ERR_INVALID_TYPE', 'the result of nodeAttributes must be an object'],
  [{ edgeAttributes: () => ({ color: {} }) }, 'ERR_INVALID_TYPE', 'attribute "color" must be a string'],
])('the options %o are refused', (options, code, message) => {
  expectRefusal(() => toDot(directed([1, 2]), options), code, message);
});

test.each(['x&y.png', 'C:\\new\\x&amp;"y".png'])('Graphviz looks for the image %s', (image) => {
  const dot = toDot(directed([1, 1]), { nodeAttributes: () => ({ image }) });
  expect(drawn(dot).objects[0].image).toBe(image);
});

test('Graphviz draws an image whose name has an ampersand', () => {
  const dot = toDot(directed([1, 1]), { nodeAttributes: () => ({ image: 'x&y.png' }) });
  expect(
    graphviz.layout(dot, 'svg', 'dot', { images: [{ path: 'x&y.png', width: '9px', height: '9px' }] }),
  ).toContain('<image');
});

test('a link and a tooltip keep their text, and no attribute ends its own quotes', () => {
  const attributes = { URL: '?a=1&b=\\N', tooltip: 'R&D &lt; \\N "x"', comment: 'a\\"] b\\' };
  const dot = toDot(directed([1, 1]), { nodeAttributes: () => attributes });
  expect(graphviz.layout(dot, 'svg')).toContain(
    'xlink:href="?a=1&amp;b=\\N" xlink:title="R&amp;D &amp;lt; \\N &quot;x&quot;"',
  );
  expect(drawn(dot).objects).toHaveLength(1);
});
