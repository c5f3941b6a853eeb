import { invalidSyntax } from '@psidium/internal';
import type { Fault } from '../fault';
import { badEntry, type Entries } from './entries';
import { closeUp, looksLikeEntry } from './entry-text';
import { layoutOf, type Column } from './table-header';
import { delimiterOf, rowsOf, type Row } from './table-rows';

const HEADER_ADVICE = 'if this row is the header, give column as its heading; if a title, begin it with #';

/** Reads an entry from one column of each row, or a range from two. */
export function readTable(text: string, columns: readonly Column[], entries: Entries): void {
  const delimiter = delimiterOf(text);
  const { indexes, header } = layoutOf(wholeRows(text, delimiter), columns);
  const isNamed = columns.every((column) => typeof column === 'string');
  let mayBeHeader = columns.every((column) => typeof column === 'number');
  for (const row of wholeRows(text, delimiter)) {
    const cells = indexes.map((index) => entryIn(row.cells[index] ?? ''));
    const isAbove = header !== undefined && row.line <= header.line;
    if ((row.isComment || isAbove) && !cells.some(looksLikeEntry)) continue;
    if (row.isComment && indexes.includes(0)) continue;
    const fault = placeFault(row, header, isNamed) ?? addCells(cells, indexes, entries);
    mayBeHeader &&= !row.cells.some(looksLikeEntry);
    if (fault !== undefined)
      throw badEntry(row.line, cells.join(), mayBeHeader ? `${fault}; ${HEADER_ADVICE}` : fault);
  }
}

function* wholeRows(text: string, delimiter: string): Generator<Row> {
  for (const row of rowsOf(text, delimiter)) {
    if (row.isBroken) throw invalidSyntax(`the row on line ${row.line} has a quote that is never closed`);
    yield row;
  }
}

/** A geofeed may have a comment after the last field of a line. */
function entryIn(cell: string): string {
  return closeUp(cell.split('#', 1).join()).trim();
}

/** Why a row that has an entry can be neither read nor passed over. */
function placeFault(row: Row, header: Row | undefined, isNamed: boolean): Fault | undefined {
  if (row.isComment)
    return 'its row begins with #, which may be a comment or part of a cell; put the cell in quotes, or take the row out';
  if (!header) return undefined;
  if (row.line <= header.line) return `it is above the header, on line ${header.line}`;
  return isNamed && row.cells.slice(header.cells.length).some(looksLikeEntry)
    ? 'its row has another address, past the last heading'
    : undefined;
}

function addCells(cells: readonly string[], indexes: readonly number[], entries: Entries): Fault | undefined {
  const empty = indexes[cells.indexOf('')];
  if (empty !== undefined) return `its row has nothing in column ${empty}, counting from 0`;
  const [first, last] = cells as readonly [string, string?];
  return last === undefined ? entries.add(first) : entries.addRange(first, last);
}
