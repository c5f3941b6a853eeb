import { HASHED_AS } from '@psidium/internal';
import { canonicalCharset, type Charset } from '../core/charset';
import { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import type { Funnel } from '../core/hasher';
import { checkInt } from '../core/int';
import { keyBytes } from '../core/key';
import { isWellFormed } from '../core/utf8';
import { Murmur32 } from './murmur3-32';
import { finalMix, mixWords, wordAt } from './murmur3-32-steps';

/** Guava does not move on after a four-byte character, so what follows is ORed onto it. The length still counts it. */
function hashOverlapping(utf8: Uint8Array, seed: number): number {
  const merged = new Uint8Array(utf8.length + 4);
  let end = 0;
  for (let at = 0; at < utf8.length;) {
    const size = (utf8[at] as number) >= 0xf0 ? 4 : 1;
    for (let to = end; to < end + size; to++) merged[to] = (merged[to] as number) | (utf8[at++] as number);
    if (size === 1) end++;
  }
  return finalMix(mixWords(seed, merged, end), wordAt(merged, end - (end % 4)), utf8.length);
}

class LegacyMurmur32 extends Murmur32 {
  /** A field, so that `toEqual` tells this from the fixed function. */
  private readonly name = 'murmur3_32';

  override toString(): string {
    return `${this.name}(${this.seed})`;
  }

  /** @internal */
  override [HASHED_AS](): readonly unknown[] {
    return [this.name, this.seed];
  }

  override hashString(text: string, charset: Charset = 'utf-8'): HashCode {
    // One lone surrogate sends Guava down a path that has no fault.
    const hasFault =
      typeof text === 'string' &&
      /[\ud800-\udbff]/.test(text) &&
      isWellFormed(text) &&
      canonicalCharset(charset) === 'utf-8';
    return hasFault
      ? HashCode.ofWords(4, hashOverlapping(keyBytes(text), this.seed))
      : super.hashString(text, charset);
  }

  /** Never by way of `hashString`, since Guava's hasher has no fault. */
  override hashObject<T>(value: T, funnel: Funnel<T>): HashCode {
    return this.newHasher().putObject(value, funnel).hash();
  }
}

const UNSEEDED = /* @__PURE__ */ new LegacyMurmur32(0);

/**
 * Guava's deprecated `murmur3_32`, only for matching values that already exist. It is `murmur3_32_fixed`, except that
 * `hashString` in UTF-8 repeats Guava's mistake with characters past U+FFFF.
 *
 * @param seed 32 bits, signed or unsigned
 * @example
 * murmur3_32().hashString('ripe 🥝').equals(murmur3_32_fixed().hashString('ripe 🥝')); // false
 */
export function murmur3_32(seed = 0): HashFunction {
  if (seed === 0) return UNSEEDED;
  checkInt(seed, 'seed');
  return new LegacyMurmur32(seed);
}
