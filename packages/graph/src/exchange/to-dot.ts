import { checkFunction, checkOptions, describe, wrongType } from '@psidium/internal';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import { pictureOf, printable, type PictureOptions } from './picture';

/** Graphviz attributes, such as `{ shape: 'box', color: 'red' }`. One that is `undefined` is left out. */
export type DotAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

export interface DotOptions<N, T = undefined> extends PictureOptions<N, T> {
  readonly nodeAttributes?: ((node: N) => DotAttributes) | undefined;
  readonly edgeAttributes?: ((from: N, to: N, detail: T) => DotAttributes) | undefined;
}

/**
 * The graph in Graphviz's DOT language. Labels and attributes are written as text, whatever they hold.
 *
 * @example
 * writeFileSync('roads.dot', toDot(roads, { direction: 'LR', nodeAttributes: () => ({ shape: 'box' }) }));
 */
export function toDot<N, E>(graph: Network<N, E>, options?: DotOptions<N, E>): string;
export function toDot<N, V>(graph: ValueGraph<N, V>, options?: DotOptions<N, V>): string;
export function toDot<N>(graph: Graph<N>, options?: DotOptions<N>): string;
export function toDot<N, T>(graph: AnyGraph<N, T>, options: DotOptions<N, T> = {}): string {
  const { direction, nodes, edges } = pictureOf(graph, options);
  const { nodeAttributes = () => ({}), edgeAttributes = () => ({}) } = options;
  checkFunction(nodeAttributes, 'nodeAttributes');
  checkFunction(edgeAttributes, 'edgeAttributes');
  const [keyword, arrow] = graph.isDirected() ? ['digraph', '->'] : ['graph', '--'];
  return [
    `${keyword} {`,
    ...(direction === 'TB' ? [] : [`  rankdir=${direction};`]),
    ...nodes.map(({ id, label, node }) => `  ${id}${list(label, nodeAttributes(node), 'nodeAttributes')};`),
    ...edges.map(
      ({ from, to, label, edge }) =>
        `  ${from} ${arrow} ${to}${list(label, edgeAttributes(...edge), 'edgeAttributes')};`,
    ),
    '}\n',
  ].join('\n');
}

function list(label: string | undefined, attributes: DotAttributes, option: string): string {
  checkOptions(attributes, `the result of ${option}`);
  const isRecord = /^m?record$/i.test(String(attributes.shape));
  const items = Object.entries({ ...attributes, label: attributes.label ?? label }).flatMap(
    ([name, value]) => {
      if (value === undefined) return [];
      if (!['string', 'number', 'boolean'].includes(typeof value)) {
        throw wrongType(`attribute ${describe(name)}`, 'a string, a number or a boolean', value);
      }
      const isBare = /^(?!(?:node|edge|(?:di|sub)?graph|strict)$)[a-z_]\w*$/i.test(name);
      return `${isBare ? name : quote(name, escapePlain)}=${quote(String(value), escaperFor(name, isRecord))}`;
    },
  );
  return items.length > 0 ? ` [${items.join(', ')}]` : '';
}

type Escaper = (text: string) => string;

/** Graphviz reads entities and backslashes in some attributes, backslashes alone in others, and neither in the rest. */
function escaperFor(name: string, isRecord: boolean): Escaper {
  if (/^(?:x|head|tail)?label$/.test(name)) {
    const special = isRecord && name === 'label' ? /[\\"{}|<> ]/g : /[\\"]/g;
    return (text) => text.replaceAll('&', '&amp;').replace(special, '\\$&').replaceAll('\n', '\\n');
  }
  if (/^(?:edge|head|tail|label)?tooltip$/.test(name)) {
    // Its backslashes are read twice.
    return (text) =>
      text
        .replace(/&(?=#?\w+;)/g, '&amp;')
        .replaceAll('\\', '\\\\\\\\')
        .replaceAll('"', '\\"')
        .replaceAll('\n', '\\n');
  }
  if (/^(?:(?:edge|head|tail|label)?(?:URL|href|target)|id)$/.test(name))
    return (text) => text.replace(/[\\"]/g, '\\$&');
  return escapePlain;
}

/** DOT cannot write an odd run of backslashes before a quote, a line break or the end, so such a run gains one. */
function escapePlain(text: string): string {
  return text.replace(/\\[^"\n]|["\\]/g, (match) => (match.length === 2 ? match : `\\${match}`));
}

/** Some versions limit a quoted string to 16 kB, so a long one is cut, though never within an escape. */
function quote(text: string, escape: Escaper): string {
  const pieces = escape(printable(text)).match(/(?:\\.|.){1,2000}/gsu) ?? [''];
  return pieces.map((piece) => `"${piece}"`).join(' + ');
}
