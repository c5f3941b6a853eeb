import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HashSet } from '../../src';
import { naturalOrder, reversed } from '../../src';
import { DiscreteDomain } from '../../src/range/discrete-domain';
import { Range } from '../../src/range/range';
import { expectToFitPlatform } from '../contracts/fits-platform';
import { parseRange, r, refuses, textOf } from './notation';

class Version {
  constructor(readonly major) {}
  compareTo(other) {
    return this.major - other.major;
  }
}

const attempt = (question) => (refuses(question) ? null : textOf(question()));

describe('as Guava', () => {
  test('one range', () => {
    for (const { range: text, ...guava } of readAnswers('collect/ranges')) {
      const range = parseRange(text);
      expect([
        textOf(range),
        {
          isEmpty: range.isEmpty(),
          contains: [-1, 0, 1, 2, 3].filter((value) => range.contains(value)),
          canonical: textOf(parseRange(text, BigInt).canonical(DiscreteDomain.longs())),
        },
      ]).toEqual([text, guava]);
    }
  });

  test.each([
    ['natural order', Number, undefined],
    ['a comparator', (text) => ({ at: Number(text), toString: () => text }), (a, b) => a.at - b.at],
  ])('each pair of ranges, in %s', (_, toEndpoint, comparator) => {
    for (const row of readAnswers('collect/range-pairs')) {
      const [a, b] = [row.a, row.b].map((text) => parseRange(text, toEndpoint, comparator));
      // Guava refuses the gap from an empty range to one that starts there, but not the other way round.
      const gap = row.gap ?? (a.isEmpty() && row.a.split('..')[0] === row.b.split('..')[0] ? row.a : null);
      expect({
        a: textOf(a),
        b: textOf(b),
        encloses: a.encloses(b),
        isConnected: a.isConnected(b),
        intersection: attempt(() => a.intersection(b)),
        gap: attempt(() => a.gap(b)),
        span: textOf(a.span(b)),
      }).toEqual({ ...row, gap });
    }
  });
});

test('each factory makes its kind of range', () => {
  const { open, closed, closedOpen, openClosed, lessThan, atMost, greaterThan, atLeast, singleton } = Range;
  expect([open, closed, closedOpen, openClosed].map((make) => make(1, 2)).join(' ')).toBe(
    '(1..2) [1..2] [1..2) (1..2]',
  );
  expect([lessThan, atMost, greaterThan, atLeast, singleton].map((make) => make(1)).join(' ')).toBe(
    '(-∞..1) (-∞..1] (1..+∞) [1..+∞) [1..1]',
  );
  expect(`${Range.all()} ${Range.encloseAll(new Set([3, 1, 2]))}`).toBe('(-∞..+∞) [1..3]');
});

test('an unbounded side has no endpoint and no type', () => {
  const sides = (range) =>
    [
      'hasLowerBound',
      'lowerEndpoint',
      'lowerBoundType',
      'hasUpperBound',
      'upperEndpoint',
      'upperBoundType',
    ].map((name) => range[name]());
  expect([r`[1..2)`, r`(1..2]`, r`(..)`].map(sides)).toEqual([
    [true, 1, 'closed', true, 2, 'open'],
    [true, 1, 'open', true, 2, 'closed'],
    [false, undefined, undefined, false, undefined, undefined],
  ]);
});

test('infinities are values like any other', () => {
  const subtract = (a, b) => a - b;
  expect(
    [Range.atLeast(0), Range.closedOpen(0, Infinity), Range.closed(0, Infinity, subtract)].map((range) =>
      range.contains(Infinity),
    ),
  ).toEqual([true, false, true]);
  expect([[], [1, 2], [1, 3]].map((values) => r`[1..3)`.containsAll(values))).toEqual([true, true, false]);
});

test('ranges combine only under one comparator, but the range of everything fits any', () => {
  const countdown = Range.closed(9, 1, reversed());
  expect([countdown.contains(5), countdown.comparator(), r`[1..2]`.comparator()]).toEqual([
    true,
    reversed(),
    naturalOrder(),
  ]);
  expect(Range.closed(1, 2, naturalOrder()).equals(r`[1..2]`)).toBe(true);
  expectRefusal(
    () => countdown.encloses(r`[2..3]`),
    'ERR_INVALID_VALUE',
    /other must have the same comparator/,
  );
  expect(Range.all().encloses(countdown)).toBe(true);
  expect([Range.all().intersection(countdown), countdown.intersection(Range.all())]).toEqual([
    countdown,
    countdown,
  ]);
});

test('canonical keeps to the ends of each domain', () => {
  const max = Number.MAX_SAFE_INTEGER;
  const integers = DiscreteDomain.integers();
  expect(
    [r`(1..3]`, r`(1..2)`, r`(..0]`, Range.closed(0, max), Range.greaterThan(max)].map((range) =>
      textOf(range.canonical(integers)),
    ),
  ).toEqual(['[2..4)', '[2..2)', `[-${max}..1)`, '[0..)', `[${max}..${max})`]);
  expect(textOf(Range.closed(0n, 2n ** 63n - 1n).canonical(DiscreteDomain.longs()))).toBe('[0..)');
  expect(textOf(Range.atMost(2n ** 64n).canonical(DiscreteDomain.bigIntegers()))).toBe(
    '(..18446744073709551617)',
  );
});

test('equal ranges are one element', () => {
  const ignoringCase = (a, b) => a.localeCompare(b, 'en', { sensitivity: 'base' });
  const make = (text, zero) => [
    Range.atLeast(zero),
    Range.greaterThan(zero),
    Range.atLeast('0'),
    Range.atLeast(0n),
    Range.all(),
    Range.atLeast(new Date(0)),
    Range.atLeast(new Version(1)),
    Range.atLeast(text, ignoringCase),
  ];
  const [first, second] = [make('a', 0), make('A', -0)];
  expect(new HashSet([...first, ...second]).size).toBe(first.length);
  expect(first.map((range) => second.findIndex((other) => range.equals(other)))).toEqual([...first.keys()]);
  expect(r`[1..1)`.equals(r`[2..2)`)).toBe(false);
});

test('it fits the platform, and is frozen', () => {
  expectToFitPlatform(() => r`[1..5)`, [r`[1..5]`, r`[2..5)`, r`[1..)`], '{"gte":1,"lt":5}', Range.fromJSON);
  const range = r`[1..5)`;
  expect([range, ...Object.values(range)].every(Object.isFrozen)).toBe(true);
});

describe('JSON', () => {
  test.each([
    [Range.all(), '{}'],
    [Range.openClosed('a', 'b'), '{"gt":"a","lte":"b"}'],
    [Range.atMost(false), '{"lte":false}'],
    [Range.closed(-1n, 2n ** 64n), '{"gte":"-1","lte":"18446744073709551616","type":"bigint"}'],
    [Range.lessThan(new Date(0)), '{"lt":"1970-01-01T00:00:00.000Z","type":"date"}'],
    [Range.open(0.5, Infinity), '{"gt":"0.5","lt":"Infinity","type":"number"}'],
  ])('%s is %s', (range, json) => {
    expect([JSON.stringify(range), Range.fromJSON(JSON.parse(json))]).toEqual([json, range]);
  });

  test('a reviver rebuilds endpoints', () => {
    const range = Range.atLeast(new Version(2));
    const reviver = ({ major }) => new Version(major);
    expect(Range.fromJSON(JSON.parse(JSON.stringify(range)), { reviver })).toStrictEqual(range);
  });

  test.each([
    [{ ge: 1 }, /only gt, gte, lt, lte and type, got "ge"/],
    [{ gt: 1, gte: 1 }, /both gte and gt/],
    [{ lt: '', type: 'number' }, /not of type "number"/],
    [{ lt: '0x1', type: 'bigint' }, /not of type "bigint"/],
    [{ lt: 'soon', type: 'date' }, /not of type "date"/],
    [{ lt: 1, type: 'int' }, /not of type "int"/],
  ])('%j is refused', (json, message) => {
    expectRefusal(() => Range.fromJSON(json), 'ERR_INVALID_SYNTAX', message);
  });

  test.each([[[]], [new Map([['gt', 1]])], ['{}'], [null]])(
    '%o is not read as the range of everything',
    (json) => {
      expectRefusal(() => Range.fromJSON(json), 'ERR_INVALID_TYPE', /json must be a plain object/);
    },
  );
});

test.each([
  [() => Range.closed(2, 1), 'VALUE', /must not end before it starts, got \[2..1]/],
  [() => Range.open(1, 1), 'VALUE', /must not end before it starts/],
  [() => Range.closed(1), 'TYPE', /upper must be a value/],
  [() => Range.fromJSON({ gt: null }), 'TYPE', /lower must be a value/],
  [() => Range.atLeast(NaN), 'TYPE', /NaN has no natural order/],
  [() => Range.closed('9', 10), 'TYPE', /no natural order/],
  [() => Range.closed(1, 2, (a, b) => a > b), 'TYPE', /comparator's result/],
  [() => Range.closed(1, 2, 3), 'TYPE', /comparator must be a function/],
  [() => Range.upTo(1, 'OPEN'), 'VALUE', /upperType must be "open" or "closed"/],
  [() => Range.downTo(1, true), 'TYPE', /lowerType must be/],
  [() => Range.encloseAll([]), 'VALUE', /must not be empty/],
  [() => new Range(1, 2), 'TYPE', /use Range.closed/],
  [() => r`(..)`.contains(NaN), 'TYPE', /no natural order/],
  [() => r`[1..2]`.contains('1'), 'TYPE', /no natural order/],
  [() => r`(..)`.span([1, 2]), 'TYPE', /other must be a Range/],
  [() => r`[1..2]`.intersection(r`[3..4]`), 'VALUE', /\[1..2] and \[3..4] are not connected/],
  [() => r`[1..2]`.gap(r`[2..4]`), 'VALUE', /overlap/],
  [() => r`[1..2]`.canonical(DiscreteDomain.integers), 'TYPE', /domain must be an object/],
  [() => r`[1..2]`.canonical(DiscreteDomain.longs()), 'TYPE', /must be a bigint/],
  [() => Range.closed(5, 1, reversed()).canonical(DiscreteDomain.integers()), 'VALUE', /must go up/],
  [() => r`[1..5]`.canonical({ next: (value) => value }), 'VALUE', /must go up/],
  [() => Range.atLeast(0.5).canonical(DiscreteDomain.integers()), 'VALUE', /must be an integer/],
  [() => Range.atLeast(2n ** 63n).canonical(DiscreteDomain.longs()), 'VALUE', /2\^63 - 1/],
])('%s is refused', (action, code, message) => {
  expectRefusal(action, `ERR_INVALID_${code}`, message);
});
