// Counting by a key of two numbers. Each contender makes its own keys inside the loop, as a program would.
import { byContents, hashCodeOf, HashMap, tuple, type Tuple } from '@psidium/collect';
import { Map as PersistentMap } from 'immutable';
import type { BenchCase, Peer } from '../../../scripts/bench/case';

const ROWS = 100_000;

class Cell {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  equals(other: unknown): boolean {
    return other instanceof Cell && other.x === this.x && other.y === this.y;
  }

  hashCode(): number {
    return hashCodeOf(this.x, this.y);
  }
}

type Rows = readonly { readonly x: number; readonly y: number }[];

/** Cells of a square, in a seeded order and with repeats. */
function rowsOf(side: number): Rows {
  let state = 1;
  const draw = (): number => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 8) % side;
  return Array.from({ length: ROWS }, () => ({ x: draw(), y: draw() }));
}

function countCells(rows: Rows): number {
  const counts = new HashMap<Cell, number>();
  for (const { x, y } of rows) {
    const key = new Cell(x, y);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

function countTuples(rows: Rows): number {
  const counts = new HashMap<Tuple<[number, number]>, number>();
  for (const { x, y } of rows) {
    const key = tuple(x, y);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

function countArrays(rows: Rows): number {
  const counts = new HashMap<number[], number>([], { equivalence: byContents() });
  for (const { x, y } of rows) {
    const key = [x, y];
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

function countJoined(rows: Rows): number {
  const counts = new Map<string, number>();
  for (const { x, y } of rows) {
    const key = `${x},${y}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

function countPersistent(rows: Rows): number {
  return PersistentMap<Cell, number>().withMutations((counts) => {
    for (const { x, y } of rows) counts.update(new Cell(x, y), 0, (count) => count + 1);
  }).size;
}

function casesOf(
  kind: string,
  count: (rows: Rows) => number,
  target: number,
  more?: (rows: Rows) => Peer,
): BenchCase[] {
  return [100, 1000].map((side) => ({
    name: `HashMap count by ${kind}, ${side} by ${side}`,
    batch: { operations: ROWS },
    rounds: 9,
    setUp() {
      const rows = rowsOf(side);
      const joined = { name: 'native Map, joined text', run: (): number => countJoined(rows), target };
      return { ours: () => count(rows), peers: more ? [joined, more(rows)] : [joined] };
    },
  }));
}

export const keyCases: readonly BenchCase[] = [
  ...casesOf('value object', countCells, 1, (rows) => ({
    name: 'Immutable.js',
    run: () => countPersistent(rows),
    target: 2.5,
  })),
  ...casesOf('tuple', countTuples, 0.8),
  ...casesOf('byContents', countArrays, 0.8),
];
