import { checkPresent, EQUIVALENCE, type Equivalence } from '@psidium/internal';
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

/** A table's cells: a map of rows, and how many cells each column has. No row or column is empty. */
export class Rows<R, C, V> implements Axis<R, C, V> {
  readonly rows: AnyMap<R, AnyMap<C, V>>;
  readonly columnSizes: AnyMap<C, number>;
  readonly lineRule: KeyRule<R>;
  readonly placeRule: KeyRule<C>;
  cellCount = 0;

  constructor(rowRule: KeyRule<R>, columnRule: KeyRule<C>) {
    this.rows = newMap(rowRule);
    this.columnSizes = newMap(columnRule);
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
    return this.rows.get(row)?.get(column);
  }

  set(row: R, column: C, value: V): void {
    checkPresent(row, 'row');
    checkPresent(column, 'column');
    checkPresent(value, 'value');
    const cells = this.rows.get(row) ?? newMap<C, V>(this.placeRule);
    if (cells.has(column)) {
      cells.set(column, value);
      return;
    }
    this.#resizeColumn(column, 1);
    try {
      cells.set(column, value);
      if (cells.size === 1) this.rows.set(row, cells);
    } catch (error) {
      this.#resizeColumn(column, -1);
      throw error;
    }
    this.cellCount++;
  }

  delete(row: R, column: C): boolean {
    const cells = this.rows.get(row);
    if (!cells?.delete(column)) return false;
    if (cells.size === 0) this.rows.delete(row);
    this.#resizeColumn(column, -1);
    this.cellCount--;
    return true;
  }

  clear(): void {
    // An iterator may be partway through a row.
    for (const cells of this.rows.values()) cells.clear();
    this.rows.clear();
    this.columnSizes.clear();
    this.cellCount = 0;
  }

  sizeOf(row: R): number {
    return this.rows.get(row)?.size ?? 0;
  }

  entriesOf(row: R): MapIterator<[C, V]> {
    return this.rows.get(row)?.entries() ?? [].values();
  }

  *cells(): SetIterator<[R, C, V]> {
    for (const [row, cells] of this.rows) for (const [column, value] of cells) yield [row, column, value];
  }

  #resizeColumn(column: C, change: 1 | -1): void {
    const size = (this.columnSizes.get(column) ?? 0) + change;
    if (size > 0) this.columnSizes.set(column, size);
    else this.columnSizes.delete(column);
  }
}

/** The same cells along the columns. Walking a column visits every row. */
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
    return this.#grid.columnSizes.size;
  }

  has(column: C): boolean {
    return this.#grid.columnSizes.has(column);
  }

  keys(): SetIterator<C> {
    return this.lineRule.comparator ? this.#grid.columnSizes.keys() : this.#keysAsMet();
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
    return this.#grid.columnSizes.get(column) ?? 0;
  }

  *entriesOf(column: C): MapIterator<[R, V]> {
    for (const [row, cells] of this.#grid.rows) {
      const value = cells.get(column);
      if (value !== undefined) yield [row, value];
    }
  }

  *cells(): SetIterator<[C, R, V]> {
    for (const [row, column, value] of this.#grid.cells()) yield [column, row, value];
  }

  /** Guava's order: as a walk of the rows first meets them. */
  *#keysAsMet(): SetIterator<C> {
    const met = newSet(this.lineRule);
    for (const [, column] of this.#grid.cells()) {
      if (met.size < met.add(column).size) yield column;
    }
  }
}
