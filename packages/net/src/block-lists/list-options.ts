import { checkInteger, checkKeys, checkType, describe, invalidValue, wrongType } from '@psidium/internal';

/** What a list or a table cannot say for itself. */
export interface CidrListOptions {
  /**
   * Reads the text as a table, and only this column of it: an index from 0, or a heading in any case. Two columns hold
   * the first and the last address of a range.
   */
  readonly column?: number | string | readonly [first: number | string, last: number | string] | undefined;
  /** What a list's line of exactly two addresses holds. Without this, a list where it is in doubt is refused. */
  readonly pairs?: 'ranges' | 'addresses' | undefined;
  /** Whether `192.0.2.7/24` is read as `192.0.2.0/24`, as `Cidr.containing` reads it. By default it is refused. */
  readonly roundDown?: boolean | undefined;
}

/** Checks options. What is no object is an index or a key, passed to a callback, and is ignored. */
export function toListOptions(options: unknown): CidrListOptions {
  if (typeof options !== 'object' || options === null) return {};
  checkKeys(options, 'options', ['column', 'pairs', 'roundDown']);
  const { column, pairs, roundDown } = options as Record<string, unknown>;
  if (Array.isArray(column)) {
    if (column.length !== 2)
      throw invalidValue(`column must be one column or an array of two, got an array of ${column.length}`);
    for (const each of column) checkColumn(each);
  } else if (column !== undefined) {
    checkColumn(column);
  }
  if (pairs !== undefined) {
    if (pairs !== 'ranges' && pairs !== 'addresses')
      throw invalidValue(`pairs must be "ranges" or "addresses", got ${describe(pairs)}`);
    if (column !== undefined)
      throw invalidValue('pairs is for a list and column for a table, so pass only one');
  }
  if (roundDown !== undefined) checkType(roundDown, 'roundDown', 'boolean');
  return options;
}

function checkColumn(column: unknown): void {
  if (typeof column === 'number') checkInteger(column, 'column', 0, Number.MAX_SAFE_INTEGER);
  else if (typeof column !== 'string') throw wrongType('column', 'an index or a heading', column);
  else if (column.trim() === '') throw invalidValue('column must not be an empty heading');
}
