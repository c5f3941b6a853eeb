import { HashCode } from '../../core/hash-code';
import type { Run, Seed } from '../kernel';
import { padWithZeros, read32 } from './window';

function scramble(word: number): number {
  const mixed = Math.imul(word, 0xcc9e2d51);
  return Math.imul((mixed << 15) | (mixed >>> 17), 0x1b873593);
}

function mixWord(h: number, word: number): number {
  h ^= scramble(word);
  return (Math.imul((h << 13) | (h >>> 19), 5) + (0xe6546b64 | 0)) | 0;
}

function conclude(h: number, tail: number, total: number): HashCode {
  h ^= scramble(tail) ^ total;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return HashCode.ofWords(4, h ^ (h >>> 16));
}

/** Hashes text straight from its code units, or gives `undefined` if it is not all ASCII. */
export function hashAscii(text: string, seed: number): HashCode | undefined {
  const { length } = text;
  let h = seed;
  let allUnits = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    allUnits |= a | b | c | d;
    h = mixWord(h, a | (b << 8) | (c << 16) | (d << 24));
  }
  let tail = 0;
  for (; at < length; at++) {
    const unit = text.charCodeAt(at);
    allUnits |= unit;
    tail |= unit << (at * 8);
  }
  return allUnits < 0x80 ? conclude(h, tail, length) : undefined;
}

export class Murmur32Run implements Run {
  private h: number;

  constructor(seed: Seed) {
    this.h = seed[0];
  }

  absorb(length: number): void {
    let h = this.h;
    for (let at = 0; at < length; at += 4) h = mixWord(h, read32(at));
    this.h = h;
  }

  finish(length: number, total: number): HashCode {
    const tail = length & ~3;
    padWithZeros(length);
    this.absorb(tail);
    return conclude(this.h, read32(tail), total);
  }
}
