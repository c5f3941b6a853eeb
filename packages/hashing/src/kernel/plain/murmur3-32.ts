import { HashCode } from '../../core/hash-code';
import type { Run, Seed } from '../kernel';
import { padWithZeros, read32 } from './window';

function scramble(word: number): number {
  const mixed = Math.imul(word, 0xcc9e2d51 | 0);
  return Math.imul((mixed << 15) | (mixed >>> 17), 0x1b873593);
}

export class Murmur32Run implements Run {
  private h: number;

  constructor(seed: Seed) {
    this.h = seed[0];
  }

  absorb(length: number): void {
    let h = this.h;
    for (let at = 0; at < length; at += 4) {
      h ^= scramble(read32(at));
      h = (Math.imul((h << 13) | (h >>> 19), 5) + (0xe6546b64 | 0)) | 0;
    }
    this.h = h;
  }

  finish(length: number, total: number): HashCode {
    const tail = length & ~3;
    padWithZeros(length);
    this.absorb(tail);
    let h = this.h ^ scramble(read32(tail)) ^ total;
    h = Math.imul(h ^ (h >>> 16), 0x85ebca6b | 0);
    h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35 | 0);
    return HashCode.ofWords(4, h ^ (h >>> 16));
  }
}
