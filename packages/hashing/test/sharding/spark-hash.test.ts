import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { sparkHash } from '../../src';

const typed = (type, value) => ({ type, value });

// From Spark's manuals for SQL and PySpark.
test.each([
  [['Spark', [123], 2], -1321691492],
  [['ABC'], -757602832],
  [['ABC', 'DEF'], 599895104],
])('hash(%j) is as published', (row, hash) => {
  expect(sparkHash(row)).toBe(hash);
});

// Spark's answers, as Apache DataFusion Comet and other engines that must match it have published them.
test.each([
  ['', 142593372],
  ['a', 1485273170],
  ['abc', 1322437556],
  ['abcd', 0xe860e5cc],
  ['hello', 3286402344],
  [Buffer.from('hello'), 3286402344],
  ['天地', 2395000894],
  ['😁', 885025535],
  [1, 0xdea578e3],
  [typed('int', -1), 0xa0590e3d],
  [1n, 0x99f0149d],
  [typed('long', -1), 0xc8008529],
  [2n ** 63n - 1n, 0xa05b5d7b],
  [typed('float', 1), 0xe434cc39],
  [typed('float', -0), 0x379fae8f],
  [typed('double', -1), 0x13d81357],
  [typed('double', -0), 0x9c67b85d],
  [null, 42],
])('the column %o hashes as in Spark', (value, hash) => {
  expect(sparkHash([value])).toBe(hash | 0);
});

test.each([
  [true, 1],
  [false, 0],
  [typed('date', '1970-01-03'), 2],
  [typed('timestamp', new Date(-1)), -1000n],
  [typed('timestamp', '1970-01-01T01:00:00.000001+01:00'), 1n],
  [typed('timestamp_ntz', '1970-01-01 00:00:01'), 1_000_000n],
  [typed('decimal(18,2)', '-1.28'), -128n],
  [typed('decimal(19,2)', '-1.28'), Uint8Array.of(0x80)],
  [typed('date', null), null],
  [[[1], null, []], 1],
])('%o hashes as what Spark stores for it', (value, stored) => {
  expect(sparkHash(['key', value])).toBe(sparkHash(['key', stored]));
});

test('refuses a value whose type it would have to guess, and names its column', () => {
  for (const value of [2 ** 31, 0.5, NaN])
    expectRefusal(() => sparkHash([0, value]), 'ERR_INVALID_VALUE', 'values[1] is not an int');
  for (const value of [undefined, new Date(0), {}])
    expectRefusal(() => sparkHash([value]), 'ERR_INVALID_TYPE', 'values[0] must be');
  expectRefusal(() => sparkHash([typed('int', 2 ** 31)]), 'ERR_INVALID_VALUE', 'to 2147483647');
  expectRefusal(() => sparkHash([typed('double', '1')]), 'ERR_INVALID_TYPE', 'must be a number');
  expectRefusal(() => sparkHash([typed('uuid', null)]), 'ERR_INVALID_VALUE', 'the type of values[0]');
});

test('refuses what is no row', () => {
  for (const row of ['hello', Buffer.from('a')])
    expectRefusal(() => sparkHash(row), 'ERR_INVALID_TYPE', 'values must be');
  expectRefusal(() => sparkHash([]), 'ERR_INVALID_VALUE', 'must not be empty');
  const loop = [];
  loop.push(loop);
  expectRefusal(() => sparkHash(loop), 'ERR_LIMIT_EXCEEDED', 'more than 100 deep');
});
