import { checkString, describe, invalidValue } from '@psidium/internal';

/**
 * How text becomes bytes, each exactly as Java's `String.getBytes` does it.
 *
 * - `'utf-8'`: a lone surrogate becomes `?`, where `TextEncoder` would write U+FFFD.
 * - `'utf-16le'`, `'utf-16be'`: no byte-order mark; a lone surrogate becomes U+FFFD.
 * - `'utf-16'`: Java's `UTF_16`, which is big-endian after a byte-order mark, and nothing for empty text.
 * - `'latin1'`: Java's `ISO_8859_1`; a character past U+00FF becomes `?`.
 */
export type Charset = 'utf-8' | 'utf-16' | 'utf-16le' | 'utf-16be' | 'latin1';

/** Writes `text` into `out` from `at`, and returns where it ends. The caller has made room. */
export type Encoder = (text: string, out: Uint8Array, at: number) => number;

/** No encoder writes more for one UTF-16 code unit. */
export const MAX_BYTES_PER_UNIT = 3;

/** Below this many code units, a loop is done before a call to `TextEncoder` has paid for itself. */
const NATIVE_FROM = 96;

const QUESTION_MARK = 0x3f;

let textEncoder: TextEncoder | undefined;

export function encoderFor(charset: Charset): Encoder {
  switch (charset) {
    case 'utf-8':
      return writeUtf8;
    case 'utf-16':
    case 'utf-16be':
      return writeUtf16be;
    case 'utf-16le':
      return writeUtf16le;
    case 'latin1':
      return writeLatin1;
  }
  checkString(charset, 'charset');
  throw invalidValue(`charset must be utf-8, utf-16, utf-16le, utf-16be or latin1, got ${describe(charset)}`);
}

export function writeUtf8(text: string, out: Uint8Array, at: number): number {
  const length = text.length;
  if (length >= NATIVE_FROM) return writeLongUtf8(text, out, at);
  let allUnits = 0;
  let index = 0;
  // Four at a time and with one test at the end, which takes a sixth off the time to hash a 16-character key.
  for (; index + 4 <= length; index += 4) {
    allUnits |=
      (out[at + index] = text.charCodeAt(index)) |
      (out[at + index + 1] = text.charCodeAt(index + 1)) |
      (out[at + index + 2] = text.charCodeAt(index + 2)) |
      (out[at + index + 3] = text.charCodeAt(index + 3));
  }
  for (; index < length; index++) allUnits |= out[at + index] = text.charCodeAt(index);
  return allUnits < 0x80 ? at + length : writeAnyUtf8(text, out, at);
}

function writeLongUtf8(text: string, out: Uint8Array, at: number): number {
  // Jest's jsdom environment has none.
  if (!textEncoder && typeof TextEncoder !== 'function') return writeAnyUtf8(text, out, at);
  const { written } = (textEncoder ??= new TextEncoder()).encodeInto(text, out.subarray(at));
  return written > text.length && /\p{Cs}/u.test(text) ? writeAnyUtf8(text, out, at) : at + written;
}

function writeAnyUtf8(text: string, out: Uint8Array, at: number): number {
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point < 0x80) {
      out[at++] = point;
    } else if (point >> 11 === 0xd800 >> 11) {
      out[at++] = QUESTION_MARK;
    } else {
      let trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      if (trailing === 3) index++;
      out[at++] = (0xf80 >> trailing) | (point >> (6 * trailing));
      while (trailing-- > 0) out[at++] = 0x80 | ((point >> (6 * trailing)) & 0x3f);
    }
  }
  return at;
}

/** Code units as they are, low byte first, lone surrogates too. */
export function writeCodeUnits(text: string, out: Uint8Array, at: number, highFirst = 0): number {
  for (let index = 0; index < text.length; index++, at += 2) {
    const unit = text.charCodeAt(index);
    out[at + highFirst] = unit;
    out[at + 1 - highFirst] = unit >> 8;
  }
  return at;
}

function writeUtf16le(text: string, out: Uint8Array, at: number, highFirst = 0): number {
  return writeCodeUnits(text.replace(/\p{Cs}/gu, '\ufffd'), out, at, highFirst);
}

function writeUtf16be(text: string, out: Uint8Array, at: number): number {
  return writeUtf16le(text, out, at, 1);
}

function writeLatin1(text: string, out: Uint8Array, at: number): number {
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    out[at++] = point > 0xff ? QUESTION_MARK : point;
  }
  return at;
}
