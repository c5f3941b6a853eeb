import type { HashCode } from '../../core/hash-code';
import { U64 } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { padWithZeros, read64, windowBytes } from './window';

export class SipHashRun implements Run {
  private readonly v0: U64;
  private readonly v1: U64;
  private readonly v2: U64;
  private readonly v3: U64;

  constructor([k0Low, k0High, k1Low, k1High]: Seed) {
    this.v0 = new U64(k0High ^ 0x736f6d65, k0Low ^ 0x70736575);
    this.v1 = new U64(k1High ^ 0x646f7261, k1Low ^ 0x6e646f6d);
    this.v2 = new U64(k0High ^ 0x6c796765, k0Low ^ 0x6e657261);
    this.v3 = new U64(k1High ^ 0x74656462, k1Low ^ 0x79746573);
  }

  absorb(length: number): void {
    for (let at = 0; at < length; at += 8) {
      const word = read64(at);
      this.v3.xor(word);
      this.mix(2);
      this.v0.xor(word);
    }
  }

  finish(length: number, total: number): HashCode {
    const lastByte = length | 7;
    padWithZeros(length);
    windowBytes[lastByte] = total;
    this.absorb(lastByte + 1);
    this.v2.low ^= 0xff;
    this.mix(4);
    return this.v0.xor(this.v1).xor(this.v2).xor(this.v3).toHashCode();
  }

  private mix(rounds: number): void {
    const { v0, v1, v2, v3 } = this;
    for (let round = 0; round < rounds; round++) {
      v0.add(v1);
      v2.add(v3);
      v1.rotateLeft(13).xor(v0);
      v3.rotateLeft(16).xor(v2);
      v0.rotateLeft(32).add(v3);
      v2.add(v1);
      v1.rotateLeft(17).xor(v2);
      v3.rotateLeft(21).xor(v0);
      v2.rotateLeft(32);
    }
  }
}
