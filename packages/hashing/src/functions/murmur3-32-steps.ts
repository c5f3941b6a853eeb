// The steps of MurmurHash3 x86 32-bit, which its variants put together differently.

function scramble(word: number): number {
  const mixed = Math.imul(word, 0xcc9e2d51 | 0);
  return Math.imul((mixed << 15) | (mixed >>> 17), 0x1b873593);
}

export function mix(state: number, word: number): number {
  const h = state ^ scramble(word);
  return (Math.imul((h << 13) | (h >>> 19), 5) + (0xe6546b64 | 0)) | 0;
}

/** The hash, given the bytes of an unfinished last word and the input's length. */
export function finalMix(state: number, tail: number, length: number): number {
  let h = state ^ scramble(tail) ^ length;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b | 0);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35 | 0);
  return h ^ (h >>> 16);
}

/** Mixes in the whole words among the first `length` bytes. */
export function mixWords(state: number, bytes: Uint8Array, length: number): number {
  for (let at = 0; at + 4 <= length; at += 4) state = mix(state, wordAt(bytes, at));
  return state;
}

export function wordAt(bytes: Uint8Array, at: number): number {
  const byte = (offset: number): number => bytes[at + offset] as number;
  return byte(0) | (byte(1) << 8) | (byte(2) << 16) | (byte(3) << 24);
}
