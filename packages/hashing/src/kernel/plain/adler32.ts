import { HashCode } from '../../core/hash-code';
import type { Run } from '../kernel';
import { read8 } from './window';

const MODULUS = 65521;

/** The sums stay below 2^30 for this many bytes, so they remain small integers in every engine. */
const BYTES_PER_REDUCTION = 2048;

export class Adler32Run implements Run {
  private a = 1;
  private b = 0;

  absorb(length: number): void {
    let { a, b } = this;
    for (let at = 0; at < length;) {
      for (const end = Math.min(at + BYTES_PER_REDUCTION, length); at < end; at++) {
        a += read8(at);
        b += a;
      }
      a %= MODULUS;
      b %= MODULUS;
    }
    this.a = a;
    this.b = b;
  }

  finish(length: number): HashCode {
    this.absorb(length);
    return HashCode.ofWords(4, (this.b << 16) | this.a);
  }
}
