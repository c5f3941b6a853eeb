import {
  BY_FACTORY,
  checkByFactory,
  checkIterable,
  checkPresent,
  clonedContents,
  describeElement,
  hashOfList,
  hashOfUnordered,
  hasTag,
  invalidValue,
} from '@psidium/internal';
import { liveMap } from '../core/key-views';
import type { ReadonlyMapView } from '../core/unsorted-map-views';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { ImmutableValue } from '../immutable/immutable-value';
import { checkedCell, Table } from './table';

/**
 * A {@link Table} that never changes. A repeated cell is refused by name. It compares by value, so it can be an element
 * or a key.
 *
 * @example
 * const fares = ImmutableTable.copyOf([['Oslo', 'Rome', 120], ['Lima', 'Rome', 950]]);
 * fares.column('Rome').toString(); // '{Oslo=120, Lima=950}'
 */
export class ImmutableTable<R, C, V> extends ImmutableValue<[R, C, V], [R, C, V][]> {
  readonly #table: Table<R, C, V>;

  private constructor(token: object, table: Table<R, C, V>) {
    checkByFactory(token, 'ImmutableTable.of, copyOf or builder');
    super(table, () => hashOfUnordered(table, hashOfList));
    this.#table = table;
    Object.freeze(this);
  }

  /** An empty table, or one with a single cell. */
  static of<R, C, V>(...cell: [] | [row: R, column: C, value: V]): ImmutableTable<R, C, V> {
    return ImmutableTable.copyOf(cell.length === 0 ? [] : [cell]);
  }

  /** Takes a table or `[row, column, value]` cells, such as `toJSON()` writes. Returns an `ImmutableTable` as it is. */
  static copyOf<R, C, V>(cells: Iterable<readonly [R, C, V]>): ImmutableTable<R, C, V> {
    if (isImmutableTable<R, C, V>(cells)) return cells;
    if (clonedContents(cells)) return new ImmutableTable(BY_FACTORY, new Table(cells));
    const table = new Table<R, C, V>();
    for (const [row, column, value] of copyCells(cells)) {
      if (table.has(row, column)) {
        throw invalidValue(
          `cells must be distinct, got row ${describeElement(row)}, column ${describeElement(column)} twice`,
        );
      }
      table.set(row, column, value);
    }
    return new ImmutableTable(BY_FACTORY, table);
  }

  static builder<R, C, V>(): ImmutableTableBuilder<R, C, V> {
    return new ImmutableTableBuilder();
  }

  get [Symbol.toStringTag](): 'ImmutableTable' {
    return 'ImmutableTable';
  }

  /** The number of cells. */
  get size(): number {
    return this.#table.size;
  }

  has(row: R, column: C): boolean {
    return this.#table.has(row, column);
  }

  containsRow(row: R): boolean {
    return this.#table.containsRow(row);
  }

  containsColumn(column: C): boolean {
    return this.#table.containsColumn(column);
  }

  /** It scans the cells. */
  containsValue(value: V): boolean {
    return this.#table.containsValue(value);
  }

  get(row: R, column: C): V | undefined {
    return this.#table.get(row, column);
  }

  /** One row, by column. */
  row(row: R): ReadonlyMapView<C, V> {
    return liveMap(this.#table.row(row), (column) => this.get(row, column) as V);
  }

  /** One column, by row. */
  column(column: C): ReadonlyMapView<R, V> {
    return liveMap(this.#table.column(column), (row) => this.get(row, column) as V);
  }

  rowKeySet(): ReadonlySetView<R> {
    return this.#table.rowKeySet();
  }

  /** The columns, as iteration first meets them. */
  columnKeySet(): ReadonlySetView<C> {
    return this.#table.columnKeySet();
  }

  /** Maps each of `rowKeySet()` to its `row`. */
  rowMap(): ReadonlyMapView<R, ReadonlyMapView<C, V>> {
    return liveMap(this.rowKeySet(), (row) => this.row(row));
  }

  /** Maps each of `columnKeySet()` to its `column`. */
  columnMap(): ReadonlyMapView<C, ReadonlyMapView<R, V>> {
    return liveMap(this.columnKeySet(), (column) => this.column(column));
  }

  /** The table with rows and columns exchanged. It shares this one's cells, which come in this one's order. */
  transpose(): ImmutableTable<C, R, V> {
    return new ImmutableTable(BY_FACTORY, this.#table.transpose());
  }

  values(): SetIterator<V> {
    return this.#table.values();
  }
}

/**
 * Gathers the cells of an immutable table. It can be added to and built again, which changes no table already built.
 *
 * @example
 * ImmutableTable.builder<string, string, number>().put('Oslo', 'Rome', 120).build(); // {Oslo={Rome=120}}
 */
export class ImmutableTableBuilder<R, C, V> {
  readonly #cells: [R, C, V][] = [];

  get [Symbol.toStringTag](): string {
    return 'ImmutableTableBuilder';
  }

  put(row: R, column: C, value: V): this {
    return this.putAll([[row, column, value]]);
  }

  /** Puts none of the cells if one is refused. */
  putAll(cells: Iterable<readonly [R, C, V]>): this {
    for (const cell of copyCells(cells)) this.#cells.push(cell);
    return this;
  }

  /** Refuses a cell that was put twice, and names it. */
  build(): ImmutableTable<R, C, V> {
    return ImmutableTable.copyOf(this.#cells);
  }
}

function copyCells<R, C, V>(cells: Iterable<readonly [R, C, V]>): [R, C, V][] {
  checkIterable(cells, 'cells');
  return Array.from(cells, (cell) => {
    const [row, column, value] = checkedCell(cell);
    checkPresent(row, 'row');
    checkPresent(column, 'column');
    checkPresent(value, 'value');
    return [row, column, value];
  });
}

function isImmutableTable<R, C, V>(value: unknown): value is ImmutableTable<R, C, V> {
  return hasTag(value, 'ImmutableTable');
}
