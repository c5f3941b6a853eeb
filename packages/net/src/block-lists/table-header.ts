// Where a table's entries begin, and which cells hold them.
import { describe, invalidSyntax, invalidValue } from '@psidium/internal';
import { looksLikeEntry } from './entry-text';
import type { Row } from './table-rows';

/** No table has more lines of title than this. */
const MAX_ROWS_ABOVE = 100;

/** What the heading of a column of addresses says, in lower case and with spaces between its words. */
const ADDRESS_WORD =
  /add?res|cidr|net|prefix|block|range|\b(addr|ips?|ipv[46]|host|start|end|first|last|from|to|source|src)\b/;

/** An index or a heading. */
export type Column = number | string;

export interface Layout {
  readonly indexes: readonly number[];
  /** The rows up to and including this one hold no entries. */
  readonly header: Row | undefined;
}

export function layoutOf(rows: Iterable<Row>, columns: readonly Column[]): Layout {
  const layout = columns.every((column) => typeof column === 'number')
    ? { indexes: columns, header: unnamedHeader(rows, columns) }
    : namedLayout(rows, columns);
  if (layout.indexes[0] === layout.indexes[1])
    throw invalidValue(`column must name two different columns, got ${columns.map(describe).join(' and ')}`);
  return layout;
}

/** The header is the last row with the headings before the entries begin, since a title may be one of those words. */
function namedLayout(rows: Iterable<Row>, columns: readonly Column[]): Layout {
  let layout: Layout | undefined;
  let widest: readonly string[] = [];
  let hasEntries = false;
  for (const row of rows) {
    const isEntry = !row.isComment && row.cells.some(looksLikeEntry);
    if (isEntry && layout) break;
    hasEntries ||= isEntry;
    if (!hasEntries && row.cells.length >= widest.length) widest = row.cells;
    const headings = row.cells.map(headingOf);
    const indexes = columns.map((each) =>
      typeof each === 'number' ? each : headings.indexOf(headingOf(each)),
    );
    // A later row takes over only from a comment or a title. Otherwise the rows between would go unread.
    const before = layout?.header;
    if (indexes.includes(-1) || (before && !before.isComment && (row.isComment || !isTitle(before, row))))
      continue;
    const twice = columns.find(
      (each, at) => typeof each === 'string' && headings.lastIndexOf(headingOf(each)) !== indexes[at],
    );
    if (twice !== undefined)
      throw invalidSyntax(
        `line ${row.line} has the heading ${describe(twice)} twice; give the column's index`,
      );
    layout = { indexes, header: row };
  }
  if (layout) return layout;
  const wanted = columns.filter((column) => typeof column === 'string').map(describe);
  const found =
    widest.length > 0
      ? `the header seems to have ${widest.slice(0, 12).map(describe).join(', ')}`
      : 'there is no header';
  throw invalidSyntax(
    `no row has the heading ${wanted.join(' and ')}: ${found}; column also takes an index from 0`,
  );
}

function headingOf(cell: string): string {
  return cell.trim().normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

/**
 * With only an index to go by, a header is one row above the first entry that calls the column one of addresses, with
 * nothing but titles above it. Any other row there may be a bad entry, so it is read as one, and refused.
 */
function unnamedHeader(rows: Iterable<Row>, indexes: readonly number[]): Row | undefined {
  const above: Row[] = [];
  for (const row of rows) {
    if (row.isComment) continue;
    if (!row.cells.some(looksLikeEntry)) {
      if (above.push(row) > MAX_ROWS_ABOVE) return undefined;
      continue;
    }
    const headerAt = above.findIndex((each) => !isTitle(each, row));
    // A header may be shorter than its rows, and so look like a title.
    const header = above[Math.max(headerAt, 0)];
    return header && isHeader(header, indexes) ? header : above[headerAt - 1];
  }
  return undefined;
}

function isHeader({ cells }: Row, indexes: readonly number[]): boolean {
  // Excel's line that names the delimiter.
  if (cells[0] === 'sep=') return true;
  const headings = indexes.map((index) => cells[index] ?? '');
  return headings.every(isWords) && headings.some(speaksOfAddresses);
}

function speaksOfAddresses(heading: string): boolean {
  return ADDRESS_WORD.test(headingOf(heading.replace(/_|([a-z])(?=[A-Z])/g, '$1 ')));
}

/** A number or a host name is a bad entry, and no heading. */
function isWords(cell: string): boolean {
  return cell === '' || (/\p{L}/u.test(cell) && !/^\S*\w[.:]\w\S*$/.test(cell.slice(0, 256)));
}

/** Whether a row is less of a row than the one below it. */
function isTitle(row: Row, below: Row): boolean {
  return row.cells.length < below.cells.length || (filledCells(row) === 1 && filledCells(below) > 1);
}

function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}
