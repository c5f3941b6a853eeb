import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { murmur3_32, stringFunnel } from '../../src';

test("it makes Guava's mistake just where Guava does", () => {
  const rows = readAnswers('hashing/legacy-murmur');
  expect(rows.filter((row) => row.hashString !== row.hasher).length).toBeGreaterThan(50);
  for (const { seed, text, ...expected } of rows) {
    const fn = murmur3_32(seed);
    expect({
      hashString: String(fn.hashString(text)),
      utf16: String(fn.hashString(text, 'utf-16le')),
      hasher: String(fn.newHasher().putString(text).hash()),
      hashObject: String(fn.hashObject(text, stringFunnel())),
    }).toEqual(expected);
    expect(String(fn.hashString(text, 'UTF8'))).toBe(expected.hashString);
  }
});

test('its seed is an int', () => {
  expectRefusal(() => murmur3_32(0.5), 'ERR_INVALID_VALUE', 'seed');
});
