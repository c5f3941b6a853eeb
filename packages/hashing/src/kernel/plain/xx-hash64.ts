import type { HashCode } from '../../core/hash-code';
import { sum, U64, unsigned } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { read32, read64, read8 } from './window';
import { avalanche64, PRIME1, PRIME2, PRIME3, PRIME4, PRIME5 } from './xx';

/** A round on an accumulator of zero. */
function scramble(word: U64): U64 {
  return word.multiply(PRIME2).rotateLeft(31).multiply(PRIME1);
}

/** Takes every fourth word from `at` into one lane. */
function absorbLane(lane: U64, at: number, end: number): void {
  for (; at < end; at += 32) lane.add(read64(at).multiply(PRIME2)).rotateLeft(31).multiply(PRIME1);
}

export class XxHash64Run implements Run {
  private readonly lanes: readonly [U64, U64, U64, U64];

  constructor(words: Seed) {
    const seed = new U64(words[1], words[0]);
    this.lanes = [sum(seed, PRIME1).add(PRIME2), sum(seed, PRIME2), seed, seed.copy().subtract(PRIME1)];
  }

  absorb(length: number): void {
    this.lanes.forEach((lane, index) => {
      absorbLane(lane, index * 8, length);
    });
  }

  finish(length: number, total: number): HashCode {
    let at = length & ~31;
    // Lane 2 holds the bare seed until a block is absorbed.
    const h = at > 0 ? this.mergeLanes(at) : sum(this.lanes[2], PRIME5);
    h.add(unsigned(total));
    for (; at + 8 <= length; at += 8)
      h.xor(scramble(read64(at)))
        .rotateLeft(27)
        .multiply(PRIME1)
        .add(PRIME4);
    if (length & 4) {
      h.xor(new U64(0, read32(at)).multiply(PRIME1))
        .rotateLeft(23)
        .multiply(PRIME2)
        .add(PRIME3);
      at += 4;
    }
    for (; at < length; at++)
      h.xor(unsigned(read8(at)).multiply(PRIME5))
        .rotateLeft(11)
        .multiply(PRIME1);
    return avalanche64(h).toHashCode();
  }

  private mergeLanes(length: number): U64 {
    this.absorb(length);
    const [a, b, c, d] = this.lanes;
    const h = a.copy().rotateLeft(1).add(b.copy().rotateLeft(7));
    h.add(c.copy().rotateLeft(12)).add(d.copy().rotateLeft(18));
    for (const lane of this.lanes) h.xor(scramble(lane)).multiply(PRIME1).add(PRIME4);
    return h;
  }
}
