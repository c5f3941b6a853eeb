import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import { pictureOf, printable, type PictureOptions } from './picture';

const ENTITIES = /* @__PURE__ */ new Map([
  ['&', '#amp;'],
  ['<', '#lt;'],
  ['>', '#gt;'],
  ['\n', '<br>'],
]);

/**
 * The graph as a Mermaid flowchart, which GitHub and many editors draw. Labels are written as text, whatever they hold.
 * By default Mermaid draws at most 500 edges and 50,000 characters; its `maxEdges` and `maxTextSize` raise that.
 *
 * @example
 * const markdown = '```mermaid\n' + toMermaid(tasks, { direction: 'LR' }) + '```';
 */
export function toMermaid<N, E>(graph: Network<N, E>, options?: PictureOptions<N, E>): string;
export function toMermaid<N, V>(graph: ValueGraph<N, V>, options?: PictureOptions<N, V>): string;
export function toMermaid<N>(graph: Graph<N>, options?: PictureOptions<N>): string;
export function toMermaid<N, T>(graph: AnyGraph<N, T>, options: PictureOptions<N, T> = {}): string {
  const { direction, nodes, edges } = pictureOf(graph, options);
  const arrow = graph.isDirected() ? '-->' : '---';
  return [
    `flowchart ${direction}`,
    ...nodes.map(({ id, label }) => `  ${id}[${quote(label)}]`),
    ...edges.map(({ from, to, label }) => `  ${from} ${arrow}${label ? `|${quote(label)}|` : ''} ${to}`),
    '',
  ].join('\n');
}

/**
 * Even within quotes Mermaid reads HTML, entities, Markdown strings, icons, formulas, directives and `direction LR`, so
 * one character of each is written as an entity. No other is: with `htmlLabels` off, only `&`, `<` and `>` are decoded.
 */
function quote(text: string): string {
  const syntax = [
    /["<>\n]|&(?=[\w#])|#(?=\w+;)|^`/,
    // A directive, a formula, a line break and an icon
    /%(?=%\{)|\$(?=\$)|\\(?=[nN])|:(?=fa-)/,
    // A statement
    /\s(?<=direction\s)(?=\s*(?:TB|TD|BT|LR|RL))/,
  ];
  const pattern = new RegExp(syntax.map(({ source }) => source).join('|'), 'g');
  const escaped = printable(text).replace(pattern, (char) => ENTITIES.get(char) ?? `#${char.charCodeAt(0)};`);
  // On a line such as `style a:#b;`, Mermaid drops the last semicolon.
  const looksLikeStyle = /style|classDef/.test(escaped) && escaped.includes('#') && escaped.includes(';');
  // It refuses an empty string.
  return `"${(looksLikeStyle ? escaped.replaceAll(':', '#58;') : escaped) || ' '}"`;
}
