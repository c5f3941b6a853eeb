// What holds for every hash function.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { murmur3_128, sipHash24 } from '../../src';
import { FUNCTIONS, hashInPieces } from '../support/functions';

const size = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 20_000 }));

describe.each(Object.entries(FUNCTIONS))('%s', (name, fn) => {
  test('where the input is cut makes no difference', () => {
    fc.assert(
      fc.property(fc.nat(100_000), fc.array(size, { minLength: 1 }), (length, sizes) => {
        const bytes = seededBytes(length);
        expect(hashInPieces(fn, bytes, sizes)).toEqual(fn.hashBytes(bytes));
      }),
      { numRuns: 30 },
    );
  });

  test('hashers may be interleaved with each other and with whole hashes', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(2), size), { maxLength: 20, size: 'max' }), (steps) => {
        const runs = [0, 1, 2].map(() => ({ hasher: fn.newHasher(), pieces: [] }));
        for (const [index, length] of steps) {
          runs[index].hasher.putBytes(seededBytes(length));
          runs[index].pieces.push(seededBytes(length));
          fn.hashBytes(seededBytes(length + 1));
          fn.hashInt(length);
        }
        for (const { hasher, pieces } of runs)
          expect(hasher.hash()).toEqual(fn.hashBytes(Buffer.concat(pieces)));
      }),
      { numRuns: 15 },
    );
  });

  test('it reads just the range that it is given, and changes nothing', () => {
    const bytes = seededBytes(50_000);
    for (const length of [0, 5, 40_000]) {
      const expected = fn.hashBytes(bytes.slice(3, 3 + length));
      expect(fn.hashBytes(bytes, 3, length)).toEqual(expected);
      expect(fn.hashBytes(new DataView(bytes.buffer, 3, length))).toEqual(expected);
      expect(fn.hashBytes(bytes.slice(0, 3 + length).buffer, 3)).toEqual(expected);
      expect(fn.newHasher().putBytes(bytes.subarray(1), 2, length).hash()).toEqual(expected);
    }
    expect(Buffer.compare(bytes, seededBytes(50_000))).toBe(0);
  });

  test('a hasher is done with the bytes when putBytes returns', () => {
    for (const length of [10, 40_000]) {
      const bytes = seededBytes(length);
      const hasher = fn.newHasher().putBytes(bytes);
      bytes.fill(0);
      expect(hasher.hash()).toEqual(fn.hashBytes(seededBytes(length)));
    }
  });

  test('a funnel may itself hash', () => {
    const inner = 'inner'.repeat(5000);
    const funnel = (text, into) => {
      into.putString(text);
      into.putBytes(fn.hashObject(inner, (value, sink) => sink.putString(value)).asBytes());
      into.putString(text);
    };
    const bytes = Buffer.concat([Buffer.from('ab'), fn.hashString(inner).asBytes(), Buffer.from('ab')]);
    expect(fn.hashObject('ab', funnel)).toEqual(fn.hashBytes(bytes));
  });

  test('bad input is refused, not coerced', () => {
    for (const value of [undefined, null, 7, ['a'], Buffer.from('a')]) {
      expectRefusal(() => fn.hashString(value), 'ERR_INVALID_TYPE', 'text must be a string');
      expectRefusal(() => fn.hashUnencodedChars(value), 'ERR_INVALID_TYPE', 'text must be a string');
    }
    expectRefusal(() => fn.hashBytes('abc'), 'ERR_INVALID_TYPE', 'bytes must be bytes');
    expectRefusal(
      () => fn.hashBytes(new Uint8Array(4), 5),
      'ERR_INVALID_VALUE',
      'offset must be an integer from 0 to 4',
    );
    expectRefusal(
      () => fn.hashBytes(new Uint8Array(4), 1, 4),
      'ERR_INVALID_VALUE',
      'length must be an integer from 0 to 3',
    );
    expectRefusal(() => fn.hashBytes(new Uint8Array(4), 0, -1), 'ERR_INVALID_VALUE', 'length');
    expectRefusal(() => fn.hashInt(0.5), 'ERR_INVALID_VALUE', 'got 0.5');
    expectRefusal(() => fn.hashLong('1'), 'ERR_INVALID_TYPE', 'got "1"');
    expectRefusal(() => fn.hashString('a', 'ascii'), 'ERR_INVALID_VALUE', 'charset must be utf-8, ');
    expectRefusal(() => fn.hashString('a', null), 'ERR_INVALID_TYPE', 'charset');
    expectRefusal(() => fn.hashObject('a'), 'ERR_INVALID_TYPE', 'funnel must be a function');
  });

  test('text of any length hashes as its UTF-8 in Java', () => {
    const pieces = ['a', 'é', '€', '\ud800', ...(name === 'murmur3_32' ? [] : ['🥝', 'a🥝', '🥝é\udc00'])];
    for (const text of pieces.flatMap((piece) =>
      [3, 70, 3000, 34_000].map((count) => `x${piece.repeat(count)}`),
    )) {
      expect(fn.hashString(text)).toEqual(fn.hashBytes(Buffer.from(text.replace(/\p{Cs}/gu, '?'))));
    }
  });

  test('it prints as the call that makes it', () => {
    expect(String(fn)).toMatch(new RegExp(`^${name}\\(.*\\)$`));
    expect(inspect(fn)).toBe(`HashFunction '${fn}'`);
  });
});

test('toEqual tells functions apart by seed, whether or not they have been used', () => {
  const used = murmur3_128(1);
  used.hashInt(1);
  expect(used).toEqual(murmur3_128(1));
  expect(used).not.toEqual(murmur3_128(2));
  expect(sipHash24(1, 2)).not.toEqual(sipHash24(1, 3));
});
