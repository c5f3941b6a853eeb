import { checkPresent, EQUIVALENCE, type Equivalence } from '@psidium/internal';
import { compare } from '../core/compare';
import type { Keys } from '../core/key-views';
import { newMap, newSet, type AnyMap, type KeyRule } from './key-rule';

/** A table seen along its rows, or along its columns. `A` names a line, and `B` a place in it. */
export interface Axis<A, B, V> extends Keys<A> {
  readonly lineRule: KeyRule<A>;
  readonly placeRule: KeyRule<B>;
  readonly cellCount: number;
  get(line: A, place: B): V | undefined;
  set(line: A, place: B, value: V): void;
  delete(line: A, place: B): boolean;
  clear(): void;
  sizeOf(line: A): number;
  entriesOf(line: A): MapIterator<[B, V]>;
  /** In the order of the rows, whichever the axis. */
  cells(): SetIterator<[A, B, V]>;
}

interface Row<R, C, V> {
  readonly key: R;
  readonly cells: AnyMap<C, V>;
  /** The serial of the cell that began the row. */
  readonly serial: number;
}

interface Column<R, C, V> {
  readonly rows: Set<Row<R, C, V>>;
  /** The serial of the cell that it last gained. */
  lastSerial: number;
}

/** A table's cells: a map of rows, and for each column the rows that have it. No row or column is empty. */
export class Rows<R, C, V> implements Axis<R, C, V> {
  readonly rows: AnyMap<R, Row<R, C, V>>;
  readonly columns: AnyMap<C, Column<R, C, V>>;
  readonly lineRule: KeyRule<R>;
  readonly placeRule: KeyRule<C>;
  cellCount = 0;
  /** Cells are numbered as they are added. */
  nextSerial = 0;

  constructor(rowRule: KeyRule<R>, columnRule: KeyRule<C>) {
    this.rows = newMap(rowRule);
    this.columns = newMap(columnRule);
    this.lineRule = rowRule;
    this.placeRule = columnRule;
  }

  get [EQUIVALENCE](): Equivalence<R> | undefined {
    return this.lineRule.equivalence;
  }

  get size(): number {
    return this.rows.size;
  }

  has(row: R): boolean {
    return this.rows.has(row);
  }

  keys(): SetIterator<R> {
    return this.rows.keys();
  }

  get(row: R, column: C): V | undefined {
    return this.rows.get(row)?.cells.get(column);
  }

  set(row: R, column: C, value: V): void {
    checkPresent(row, 'row');
    checkPresent(column, 'column');
    checkPresent(value, 'value');
    const line = this.rows.get(row) ?? {
      key: row,
      cells: newMap<C, V>(this.placeRule),
      serial: this.nextSerial,
    };
    const { cells } = line;
    if (cells.has(column)) {
      cells.set(column, value);
      return;
    }
    this.#joinColumn(column, line);
    try {
      cells.set(column, value);
      if (cells.size === 1) this.rows.set(row, line);
    } catch (error) {
      this.#leaveColumn(column, line);
      throw error;
    }
    this.cellCount++;
  }

  delete(row: R, column: C): boolean {
    const line = this.rows.get(row);
    if (!line?.cells.delete(column)) return false;
    if (line.cells.size === 0) this.rows.delete(row);
    this.#leaveColumn(column, line);
    this.cellCount--;
    return true;
  }

  clear(): void {
    // An iterator may be partway through a row.
    for (const { cells } of this.rows.values()) cells.clear();
    this.rows.clear();
    this.columns.clear();
    this.cellCount = 0;
  }

  sizeOf(row: R): number {
    return this.rows.get(row)?.cells.size ?? 0;
  }

  entriesOf(row: R): MapIterator<[C, V]> {
    return this.rows.get(row)?.cells.entries() ?? [].values();
  }

  *cells(): SetIterator<[R, C, V]> {
    for (const [row, { cells }] of this.rows) for (const [column, value] of cells) yield [row, column, value];
  }

  #joinColumn(column: C, row: Row<R, C, V>): void {
    const lastSerial = this.nextSerial++;
    const known = this.columns.get(column);
    if (known) {
      known.rows.add(row);
      known.lastSerial = lastSerial;
    } else {
      this.columns.set(column, { rows: new Set([row]), lastSerial });
    }
  }

  #leaveColumn(column: C, row: Row<R, C, V>): void {
    const rows = this.columns.get(column)?.rows;
    if (rows?.delete(row) && rows.size === 0) this.columns.delete(column);
  }
}

/** The same cells along the columns. */
export class Columns<C, R, V> implements Axis<C, R, V> {
  readonly lineRule: KeyRule<C>;
  readonly placeRule: KeyRule<R>;
  readonly #grid: Rows<R, C, V>;

  constructor(grid: Rows<R, C, V>) {
    this.lineRule = grid.placeRule;
    this.placeRule = grid.lineRule;
    this.#grid = grid;
  }

  get [EQUIVALENCE](): Equivalence<C> | undefined {
    return this.lineRule.equivalence;
  }

  get cellCount(): number {
    return this.#grid.cellCount;
  }

  get size(): number {
    return this.#grid.columns.size;
  }

  has(column: C): boolean {
    return this.#grid.columns.has(column);
  }

  keys(): SetIterator<C> {
    return this.lineRule.comparator ? this.#grid.columns.keys() : this.#keysAsMet();
  }

  get(column: C, row: R): V | undefined {
    return this.#grid.get(row, column);
  }

  set(column: C, row: R, value: V): void {
    this.#grid.set(row, column, value);
  }

  delete(column: C, row: R): boolean {
    return this.#grid.delete(row, column);
  }

  clear(): void {
    this.#grid.clear();
  }

  sizeOf(column: C): number {
    return this.#grid.columns.get(column)?.rows.size ?? 0;
  }

  *entriesOf(column: C): MapIterator<[R, V]> {
    for (const { key, cells } of this.#rowsFor(column)) {
      const value = cells.get(column);
      if (value !== undefined) yield [key, value];
    }
  }

  *cells(): SetIterator<[C, R, V]> {
    for (const [row, column, value] of this.#grid.cells()) yield [column, row, value];
  }

  /** The column's own rows. If it gains a cell meanwhile, that may lie anywhere, so all the rows that are left follow. */
  *#rowsFor(column: C): SetIterator<Row<R, C, V>> {
    const grid = this.#grid;
    const start = grid.nextSerial;
    const { comparator } = this.placeRule;
    const byPlace = (a: Row<R, C, V>, b: Row<R, C, V>): number =>
      comparator ? compare(a.key, b.key, comparator) : a.serial - b.serial;
    // They are mostly in order already, and then the sort is linear.
    for (const row of [...(grid.columns.get(column)?.rows ?? [])].sort(byPlace)) {
      yield row;
      if (grid.nextSerial === start || (grid.columns.get(column)?.lastSerial ?? -1) < start) continue;
      for (const other of grid.rows.values()) {
        // As in any walk of a tree, sorted rows that were added since the first step are left out.
        if (byPlace(other, row) > 0 && (!comparator || other.serial < start)) yield other;
      }
      return;
    }
  }

  /** Guava's order: as a walk of the rows first meets them. */
  *#keysAsMet(): SetIterator<C> {
    const met = newSet(this.lineRule);
    for (const [, column] of this.#grid.cells()) {
      if (met.size < met.add(column).size) yield column;
    }
  }
}
