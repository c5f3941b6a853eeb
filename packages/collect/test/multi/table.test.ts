import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { comparing, naturalOrder } from '../../src';
import { Table } from '../../src/multi/table';
import { Card } from '../combinatorics/space-laws';
import { testMapContract } from '../contracts/map-contract';
import { testSetContract } from '../contracts/set-contract';
import { expectToFitPlatform } from '../contracts/fits-platform';

const sortedBy = (comparator) => ({ rowComparator: comparator, columnComparator: comparator });

test("it answers as Guava's HashBasedTable and TreeBasedTable", () => {
  for (const { kind, steps, results } of readAnswers('collect/tables')) {
    const table = new Table([], kind === 'sorted' ? sortedBy(naturalOrder()) : {});
    const ours = steps.map(([method, ...digits]) => {
      if (method === 'clearColumn') table.column(digits[0]).clear();
      else table[method](...digits);
      return `${table} ${table.columnMap()} [${[...table.transpose().values()].join(', ')}]`;
    });
    expect(ours).toEqual(results);
  }
});

test.each([{}, sortedBy(comparing((card) => card.rank))])(
  'it and its views behave as a matrix does, with %o',
  (options) => {
    const RANKS = [0, 1, 2];
    const ROUTES = [
      (table, method, row, column, value) => table[method](row, column, value),
      (table, method, row, column, value) => table.transpose()[method](column, row, value),
      (table, method, row, column, value) => table.row(row)[method](column, value),
      (table, method, row, column, value) => table.column(column)[method](row, value),
    ];
    const step = fc.tuple(
      fc.constantFrom(...ROUTES),
      fc.constantFrom('set', 'delete'),
      fc.nat(2),
      fc.nat(2),
      fc.nat(2),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
        const table = new Table([], options);
        const transposed = table.transpose();
        const matrix = RANKS.map(() => RANKS.map(() => undefined));
        for (const [route, method, row, column, value] of steps) {
          const result = route(table, method, new Card(row), new Card(column), value);
          if (method === 'delete') expect(result).toBe(matrix[row][column] !== undefined);
          matrix[row][column] = method === 'set' ? value : undefined;
          expectToMatch(table, matrix);
          expectToMatch(
            transposed,
            RANKS.map((at) => matrix.map((line) => line[at])),
          );
        }
      }),
      { numRuns: 50 },
    );
  },
);

function expectToMatch(table, matrix) {
  const cards = matrix.map((_, rank) => new Card(rank));
  const sizes = matrix.map((line) => line.filter((value) => value !== undefined).length);
  const size = sizes.reduce((a, b) => a + b);
  expect([table.size, [...table].length, table.isEmpty(), table.containsValue(0)]).toEqual([
    size,
    size,
    !size,
    matrix.flat().includes(0),
  ]);
  expect(cards.map((row) => cards.map((column) => table.get(row, column)))).toEqual(matrix);
  expect(
    cards.map((row) => [table.row(row).size, table.containsRow(row), table.transpose().containsColumn(row)]),
  ).toEqual(sizes.map((count) => [count, count > 0, count > 0]));
  expect(Array.from(table.rowKeySet(), (card) => card.rank).sort()).toEqual(
    [...sizes.keys()].filter((rank) => sizes[rank]),
  );
}

const inRow = (entries, options) =>
  new Table([['other', 20, 'x'], ...entries.map((entry) => ['r', ...entry])], options);
const byKey = (entries) => entries.toSorted(([a], [b]) => a - b);
testMapContract('a row', { make: (entries) => inRow(entries).row('r'), writes: 'all' });
testMapContract('a sorted row', {
  make: (entries) => inRow(entries, sortedBy(naturalOrder())).rowMap().get('r') ?? inRow([]).row('r'),
  order: byKey,
  writes: 'all',
});
testMapContract('a column', {
  make: (entries) => new Table(entries.map(([row, value]) => [row, 'c', value])).column('c'),
  writes: 'all',
});
testMapContract('a column of a transposed table', {
  make: (entries) => inRow(entries).transpose().column('r'),
  writes: 'all',
});
testSetContract('rowKeySet', { make: (rows) => new Table(rows.map((row) => [row, 'c', 1])).rowKeySet() });
testSetContract('columnKeySet', {
  make: (columns) =>
    new Table(
      columns.flatMap((column) => [
        ['a', column, 1],
        ['b', column, 2],
      ]),
    ).columnKeySet(),
});

test('a refused call changes nothing', () => {
  const table = new Table([['a', 1, 'old']], sortedBy(naturalOrder()));
  const refusals = [
    [() => table.set(null, 1, 'x'), /row must be a value/],
    [() => table.column(undefined).set('a', 'x'), /column must be a value/],
    [() => table.set('a', 1), /value must be a value/],
    [() => table.set(0, 2, 'x'), /no natural order/],
    [() => table.set('b', '2', 'x'), /no natural order/],
    [
      () =>
        table.putAll([
          ['a', 1, 'new'],
          ['b', 2, 'x'],
          ['c', 3],
        ]),
      /each cell must be a \[row, column, value] triple/,
    ],
    [() => new Table([], { rowComparator: 1 }), /rowComparator must be a function/],
  ];
  for (const [action, message] of refusals) expectRefusal(action, 'ERR_INVALID_TYPE', message);
  expect([`${table} ${table.columnKeySet()} ${table.rowKeySet()}`, table.size]).toEqual([
    '{a={1=old}} [1] [a]',
    1,
  ]);
});

test('it may be given its own transpose, or cleared while it is iterated', () => {
  const table = new Table([
    ['a', 'b', 1],
    ['a', 'c', 2],
  ]);
  expect(String(table.putAll(table.transpose()))).toBe('{a={b=1, c=2}, b={a=1}, c={a=2}}');
  expect([table.has('c', 'a'), table.has('c', 'b')]).toEqual([true, false]);
  expect(Array.from(table, (cell) => (table.transpose().clear(), cell))).toEqual([['a', 'b', 1]]);
  expect([table.size, table.columnKeySet().size]).toEqual([0, 0]);
});

test('it fits the platform', () => {
  const others = [[], [['a', 'b', 2]], [['b', 'a', 1]]].map((cells) => new Table(cells));
  expectToFitPlatform(
    () => new Table([['a', 'b', 1]]),
    others,
    '[["a","b",1]]',
    (json) => new Table(json),
  );
});
