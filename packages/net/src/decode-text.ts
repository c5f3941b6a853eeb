// Bytes that do not decode become U+FFFD. In a comment that does no harm, and no entry may have one.

/** How many bytes are looked at to recognise UTF-16 that has no byte-order mark. */
const SAMPLE_LENGTH = 4096;
/** How many code units go to one call of `String.fromCharCode`. */
const BATCH = 8192;
const REPLACEMENT = '\ufffd';

/** Reads UTF-8 or UTF-16. Jest's jsdom environment has no `TextDecoder`, and React Native's knows no UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf-8') return decodeUtf16(bytes, encoding === 'utf-16le');
  // The copy is for browsers, which decode no shared memory.
  return typeof TextDecoder === 'function'
    ? new TextDecoder().decode(new Uint8Array(bytes))
    : decodeUtf8(bytes);
}

function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // These lists are mostly ASCII, which in UTF-16 has a zero for every high byte.
  let lean = 0;
  for (const [at, byte] of bytes.subarray(0, SAMPLE_LENGTH).entries())
    if (byte === 0) lean += at % 2 ? 1 : -1;
  if (Math.abs(lean) * 8 <= Math.min(bytes.length, SAMPLE_LENGTH)) return 'utf-8';
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >>> 1).map((_, at) => view.getUint16(at * 2, isLittleEndian));
  return textOf(units).replace(/\p{Cs}/gu, REPLACEMENT) + (bytes.length % 2 ? REPLACEMENT : '');
}

/** `decodeURIComponent` is the one decoder of UTF-8 that the language itself has. */
function decodeUtf8(bytes: Uint8Array): string {
  return textOf(bytes).replace(/[\x80-\xff][\x80-\xbf]{0,3}/g, (sequence) => {
    try {
      return decodeURIComponent(sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    } catch {
      return REPLACEMENT;
    }
  });
}

function textOf(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += BATCH)
    text += String.fromCharCode(...units.subarray(at, at + BATCH));
  return text;
}
