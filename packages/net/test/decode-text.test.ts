import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeText } from '../src/decode-text';

const Native = TextDecoder;
afterEach(() => vi.unstubAllGlobals());

test('without a TextDecoder, text in each encoding reads as it does with one', () => {
  vi.stubGlobal('TextDecoder', undefined);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (content) => {
      const text = `\ufeff${content.replaceAll('\0', '')}`;
      const utf16 = () => Buffer.from(text, 'utf16le');
      for (const bytes of [Buffer.from(text), utf16(), utf16().swap16()])
        expect(decodeText(bytes)).toBe(text);
    }),
  );
  expect(decodeText(Buffer.from('é'.repeat(200_000)))).toHaveLength(200_000);
});

test('without a TextDecoder, bytes that are not UTF-8 are marked, and no ASCII is lost', () => {
  vi.stubGlobal('TextDecoder', undefined);
  const outline = (text) => [text.replace(/[^\0-\x7f]+/g, '?'), text.includes('\ufffd')];
  fc.assert(
    fc.property(fc.uint8Array({ min: 1, max: 0xfd }), (bytes) => {
      expect(outline(decodeText(bytes))).toEqual(outline(new Native().decode(bytes)));
    }),
  );
});

test('half a pair, or half a code unit, of UTF-16 is marked', () => {
  const bytes = Uint8Array.of(0xff, 0xfe, 0x00, 0xd8, 0x61, 0x00, 0x62);
  expect(decodeText(bytes)).toBe(new Native('utf-16le', { ignoreBOM: true }).decode(bytes));
});
