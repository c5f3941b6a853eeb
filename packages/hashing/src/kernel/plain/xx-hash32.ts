import { HashCode } from '../../core/hash-code';
import type { Run, Seed } from '../kernel';
import { read32, read8 } from './window';

const PRIME1 = 0x9e3779b1;
const PRIME2 = 0x85ebca77;
const PRIME3 = 0xc2b2ae3d;
const PRIME4 = 0x27d4eb2f;
const PRIME5 = 0x165667b1;

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> -count);
}

function round(lane: number, at: number): number {
  return Math.imul(rotateLeft((lane + Math.imul(read32(at), PRIME2)) | 0, 13), PRIME1);
}

export class XxHash32Run implements Run {
  private lanes: readonly [number, number, number, number];

  constructor([seed]: Seed) {
    this.lanes = [(seed + PRIME1 + PRIME2) | 0, (seed + PRIME2) | 0, seed, (seed - PRIME1) | 0];
  }

  absorb(length: number): void {
    let [a, b, c, d] = this.lanes;
    for (let at = 0; at < length; at += 16) {
      a = round(a, at);
      b = round(b, at + 4);
      c = round(c, at + 8);
      d = round(d, at + 12);
    }
    this.lanes = [a, b, c, d];
  }

  finish(length: number, total: number): HashCode {
    let at = length & ~15;
    this.absorb(at);
    const [a, b, c, d] = this.lanes;
    // Lane c holds the bare seed until a block is absorbed.
    let h = at > 0 ? rotateLeft(a, 1) + rotateLeft(b, 7) + rotateLeft(c, 12) + rotateLeft(d, 18) : c + PRIME5;
    h = (h + total) | 0;
    for (; at + 4 <= length; at += 4)
      h = Math.imul(rotateLeft(h + Math.imul(read32(at), PRIME3), 17), PRIME4);
    for (; at < length; at++) h = Math.imul(rotateLeft(h + Math.imul(read8(at), PRIME5), 11), PRIME1);
    h = Math.imul(h ^ (h >>> 15), PRIME2);
    h = Math.imul(h ^ (h >>> 13), PRIME3);
    return HashCode.ofWords(4, h ^ (h >>> 16));
  }
}
