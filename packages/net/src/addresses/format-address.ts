import { isIPv4, type Words } from './words';

// An enum, so that its values are inlined.
const enum Char {
  Zero = 48,
  Colon = 58,
  LowerA = 97,
}

/** Each byte with its dot, which halves the joins in an IPv4 address. */
let dotted: readonly string[] | undefined;

/** Dotted decimal, or RFC 5952's form: lower case, with `::` for the first longest run of two or more zeros. */
export function formatAddress(words: Words): string {
  if (!isIPv4(words)) return formatIPv6(words);
  const { word3 } = words;
  dotted ??= Array.from({ length: 256 }, (_, byte) => `${byte}.`);
  return `${dotted[word3 >>> 24] as string}${dotted[(word3 >>> 16) & 255] as string}${dotted[(word3 >>> 8) & 255] as string}${word3 & 255}`;
}

/** It gathers character codes, which takes about half the time of joining each group's `toString(16)`. */
function formatIPv6({ word0, word1, word2, word3 }: Words): string {
  const groups = [
    word0 >>> 16,
    word0 & 0xffff,
    word1 >>> 16,
    word1 & 0xffff,
    word2 >>> 16,
    word2 & 0xffff,
    word3 >>> 16,
    word3 & 0xffff,
  ];
  // The zeros to leave out. A run must be longer than this one, which lies before the first group.
  let gapStart = -1;
  let gapEnd = 0;
  for (let at = 0, start = 0; at < 8; at++) {
    if (groups[at] !== 0) {
      start = at + 1;
    } else if (at + 1 - start > gapEnd - gapStart) {
      gapStart = start;
      gapEnd = at + 1;
    }
  }
  const codes: number[] = [];
  for (let at = 0; at < 8; at++) {
    if (at === gapStart) codes.push(Char.Colon, Char.Colon);
    if (at >= gapStart && at < gapEnd) continue;
    if (at > 0 && at !== gapEnd) codes.push(Char.Colon);
    const group = groups[at] as number;
    for (let shift = 12; shift >= 0; shift -= 4) {
      const digit = (group >>> shift) & 15;
      if (group >>> shift > 0 || shift === 0) codes.push(digit + (digit < 10 ? Char.Zero : Char.LowerA - 10));
    }
  }
  return String.fromCharCode(...codes);
}
