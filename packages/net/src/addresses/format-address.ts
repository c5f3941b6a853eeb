import { isIPv4, type Words } from './words';

/** Dotted decimal, or RFC 5952's form: lower case, with `::` for the first longest run of two or more zeros. */
export function formatAddress(words: Words): string {
  return isIPv4(words) ? formatIPv4(words.word3) : formatIPv6(words);
}

function formatIPv4(word: number): string {
  return `${word >>> 24}.${(word >>> 16) & 255}.${(word >>> 8) & 255}.${word & 255}`;
}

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
  const { start, end } = longestZeros(groups);
  if (end - start < 2) return joinGroups(groups, 0, groups.length);
  return `${joinGroups(groups, 0, start)}::${joinGroups(groups, end, groups.length)}`;
}

function longestZeros(groups: readonly number[]): { start: number; end: number } {
  const longest = { start: 0, end: 0 };
  let start = 0;
  for (let at = 0; at < groups.length; at++) {
    if (groups[at] !== 0) {
      start = at + 1;
    } else if (at + 1 - start > longest.end - longest.start) {
      longest.start = start;
      longest.end = at + 1;
    }
  }
  return longest;
}

function joinGroups(groups: readonly number[], from: number, to: number): string {
  let text = '';
  for (let at = from; at < to; at++) text += (at > from ? ':' : '') + (groups[at] as number).toString(16);
  return text;
}
