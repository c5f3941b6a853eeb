// Tables as spreadsheets save them: RFC 4180, with commas, semicolons or tabs, and lines of comment from `#`.
import { linesOf } from '../saved-text';
import { looksLikeEntry } from './entry-text';

const DELIMITERS = [',', ';', '\t'];

export interface Row {
  /** The line that it begins on. */
  readonly line: number;
  /** Trimmed, and without their quotes. */
  readonly cells: readonly string[];
  /** Whether it begins with `#`, which is then no part of its first cell. */
  readonly isComment: boolean;
  /** Whether a quote was left open, and so has taken in lines that may be rows. */
  readonly isBroken: boolean;
}

/** The delimiter beside the first address. Titles and notes are no guide, since they have commas of their own. */
export function delimiterOf(text: string): string {
  const scored = DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) => {
    let width = 0;
    for (const { line, cells, isComment } of rowsOf(text, delimiter)) {
      if (isComment) continue;
      if (cells.length > 1 && cells.some(isLoneEntry)) return { delimiter, line, width: cells.length };
      width = Math.max(width, cells.length);
    }
    return { delimiter, line: Number.MAX_SAFE_INTEGER, width };
  });
  return scored.sort((a, b) => a.line - b.line || b.width - a.width)[0]?.delimiter ?? ',';
}

function isLoneEntry(cell: string): boolean {
  return looksLikeEntry(cell) && !/[,;\t"]/.test(cell);
}

/** Each row that has something in it. */
export function* rowsOf(text: string, delimiter: string): Generator<Row> {
  const lines = linesOf(text);
  for (const [line, content] of lines) {
    const isComment = content.trimStart().startsWith('#');
    // A quote in a comment does not reach the next line.
    const { cells, isBroken } = isComment
      ? { ...cellsOf(content.slice(content.indexOf('#') + 1), delimiter, () => undefined), isBroken: false }
      : cellsOf(content, delimiter, () => lines.next().value?.[1]);
    if (isBroken || cells.some((cell) => cell !== '')) yield { line, cells, isComment, isBroken };
  }
}

function cellsOf(
  firstLine: string,
  delimiter: string,
  nextLine: () => string | undefined,
): Pick<Row, 'cells' | 'isBroken'> {
  const cells: string[] = [];
  const openingQuote = /[^\S\t]*"/y;
  let text = firstLine;
  for (let at = 0; at <= text.length;) {
    let quoted = '';
    let spansLines = false;
    openingQuote.lastIndex = at;
    if (openingQuote.test(text)) {
      at = openingQuote.lastIndex;
      let close = closingQuote(text, at);
      for (; close < 0; close = closingQuote(text, at)) {
        quoted += `${text.slice(at)}\n`;
        const next = nextLine();
        if (next === undefined) return { cells, isBroken: true };
        [text, at, spansLines] = [next, 0, true];
      }
      quoted = (quoted + text.slice(at, close)).replaceAll('""', '"');
      at = close + 1;
    }
    const found = text.indexOf(delimiter, at);
    const end = found < 0 ? text.length : found;
    const unquoted = text.slice(at, end);
    // Then the quote that seemed to close the cell was opening one of a later row.
    if (spansLines && unquoted.trim() !== '') return { cells, isBroken: true };
    cells.push((quoted + unquoted).trim());
    at = end + 1;
  }
  return { cells, isBroken: false };
}

/** The first quote from `start` that is not doubled, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
