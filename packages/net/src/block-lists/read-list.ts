import type { Cidr } from '../blocks/cidr';
import { Entries } from './entries';
import type { CidrListOptions } from './list-options';
import { readLines } from './read-lines';
import { readTable } from './read-table';

/** The blocks of a list or a table, in no order. */
export function readList(text: string, { column, pairs, roundDown = false }: CidrListOptions): Cidr[] {
  const entries = new Entries(roundDown);
  if (column === undefined) readLines(text, pairs, entries);
  else readTable(text, typeof column === 'object' ? column : [column], entries);
  return entries.toBlocks();
}

/** As {@link readList}, but `undefined` for text that it refuses. */
export function tryReadList(text: string, options: CidrListOptions): Cidr[] | undefined {
  try {
    return readList(text, options);
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}
