import { HASHED_AS } from '@psidium/internal';
import { AbstractHashFunction } from '../core/abstract-hash-function';
import { isUsualUtf8, type Charset } from '../core/charset';
import { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { checkInt } from '../core/int';
import { murmur32OfAscii } from './murmur3-32-ascii';
import { Murmur32Stream } from './murmur3-32-stream';

/** Longer text is faster through `TextEncoder`. */
const MAX_DIRECT_LENGTH = 256;

/** JavaScript has 32-bit arithmetic of its own, so this function needs no kernel. */
export class Murmur32 extends AbstractHashFunction {
  readonly backend = 'js';
  protected readonly seed: number;
  /** Out of `toEqual`'s reach, because one seed has two spellings. */
  readonly #shownSeed: number;

  constructor(seed: number) {
    super();
    this.seed = seed | 0;
    this.#shownSeed = seed;
  }

  bits(): number {
    return 32;
  }

  toString(): string {
    return `murmur3_32_fixed(${this.#shownSeed})`;
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return ['murmur3_32_fixed', this.seed];
  }

  override hashString(text: string, charset: Charset = 'utf-8'): HashCode {
    const isShort = isUsualUtf8(charset) && typeof text === 'string' && text.length <= MAX_DIRECT_LENGTH;
    const word = isShort ? murmur32OfAscii(text, this.seed) : undefined;
    return word === undefined ? super.hashString(text, charset) : HashCode.ofWords(4, word);
  }

  hashPrefix(bytes: Uint8Array, length: number): HashCode {
    const stream = this.openStream();
    stream.update(bytes, length);
    return stream.finish();
  }

  openStream(): Murmur32Stream {
    return new Murmur32Stream(this.seed);
  }
}

const UNSEEDED = /* @__PURE__ */ new Murmur32(0);

/** A call in a loop nearly always repeats its seed, and making the function anew adds a quarter to a key's time. */
let latest = UNSEEDED;
let latestSeed = 0;

/**
 * MurmurHash3, x86 32-bit variant.
 *
 * @param seed 32 bits, signed or unsigned
 * @example
 * murmur3_32_fixed().hashString('ripe 🥝').asInt(); // -1633344038
 */
export function murmur3_32_fixed(seed = 0): HashFunction {
  if (seed === 0) return UNSEEDED;
  if (seed !== latestSeed) {
    checkInt(seed, 'seed');
    latest = new Murmur32(seed);
    latestSeed = seed;
  }
  return latest;
}
