import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { murmur3_32_fixed, stringFunnel, unencodedCharsFunnel } from '../../src';

const fn = murmur3_32_fixed();
const rows = readAnswers('hashing/text').map((row) => ({
  ...row,
  whole: 'x'.repeat(row.padding) + row.text.repeat(row.repeats),
}));

test.each(['utf-8', 'utf-16', 'utf-16le', 'utf-16be', 'latin1'])('%s is encoded as in Java', (charset) => {
  for (const row of rows) {
    expect(fn.hashString(row.whole, charset).toString()).toBe(row[charset]);
    expect(fn.newHasher().putString(row.whole, charset).hash().toString()).toBe(row[charset]);
    expect(fn.hashObject(row.whole, stringFunnel(charset)).toString()).toBe(row[charset]);
  }
});

test('unencoded characters are as in Java', () => {
  for (const row of rows) {
    expect(fn.hashUnencodedChars(row.whole).toString()).toBe(row.unencoded);
    expect(fn.hashObject(row.whole, unencodedCharsFunnel()).toString()).toBe(row.unencoded);
  }
});

test("well-formed text has the platform's UTF-8", () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 120, size: 'max' }), (text) => {
      expect(fn.hashString(text)).toEqual(fn.hashBytes(Buffer.from(text)));
    }),
  );
});

test('no length or alignment of wide characters splits a pair or overruns a buffer', () => {
  for (const edge of [16, 64, 96, 2048, 4096, 11008, 33024]) {
    for (let length = edge - 2; length <= edge + 2; length++) {
      for (const text of ['€'.repeat(length), 'a'.repeat(length), `${'€'.repeat(length - 1)}🥝🥝`]) {
        expect(fn.hashString(text)).toEqual(fn.hashBytes(Buffer.from(text)));
        expect(fn.newHasher().putString(text).hash()).toEqual(fn.hashBytes(Buffer.from(text)));
        expect(fn.hashString(text, 'utf-16le')).toEqual(fn.hashBytes(Buffer.from(text, 'utf16le')));
      }
    }
  }
});
