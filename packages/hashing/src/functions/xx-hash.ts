import type { HashFunction } from '../core/hash-function';
import { checkInt } from '../core/int';
import { checkLong, highWord, lowWord, type Long } from '../core/long';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { XX_HASH32_WASM, XX_HASH64_WASM, XXH3_128_WASM, XXH3_64_WASM } from '../kernel/modules.generated';
import { XxHash32Run } from '../kernel/plain/xx-hash32';
import { XxHash64Run } from '../kernel/plain/xx-hash64';
import { Xxh128Run } from '../kernel/plain/xxh3-128';
import { Xxh3Run } from '../kernel/plain/xxh3-64';

const XX_HASH32: Algorithm = { name: 'xxHash32', byteLength: 4, wasm: XX_HASH32_WASM, PlainRun: XxHash32Run };
const XX_HASH64: Algorithm = { name: 'xxHash64', byteLength: 8, wasm: XX_HASH64_WASM, PlainRun: XxHash64Run };
const XXH3_64: Algorithm = { name: 'xxh3_64', byteLength: 8, wasm: XXH3_64_WASM, PlainRun: Xxh3Run };
const XXH3_128: Algorithm = { name: 'xxh3_128', byteLength: 16, wasm: XXH3_128_WASM, PlainRun: Xxh128Run };

const UNSEEDED_XX_HASH32 = /* @__PURE__ */ seeded(XX_HASH32, 0);
const UNSEEDED_XX_HASH64 = /* @__PURE__ */ seeded(XX_HASH64, 0);
const UNSEEDED_XXH3_64 = /* @__PURE__ */ seeded(XXH3_64, 0);
const UNSEEDED_XXH3_128 = /* @__PURE__ */ seeded(XXH3_128, 0);

function seeded(algorithm: Algorithm, seed: Long): HashFunction {
  checkLong(seed, 'seed');
  return new KernelHashFunction(algorithm, [lowWord(seed), highWord(seed), 0, 0], seed);
}

/**
 * XXH32, as in LZ4 frames. Other tools print `asUint32()`; `toString()` has the same bytes reversed.
 *
 * @param seed 32 bits, signed or unsigned
 * @example
 * xxHash32().hashString('').asUint32(); // 0x02cc5d05
 */
export function xxHash32(seed = 0): HashFunction {
  if (seed === 0) return UNSEEDED_XX_HASH32;
  checkInt(seed, 'seed');
  return new KernelHashFunction(XX_HASH32, [seed | 0, 0, 0, 0], seed);
}

/**
 * XXH64. Other tools print `asUint64()`; `toString()` has the same bytes reversed.
 *
 * @example
 * xxHash64().hashString('').asUint64(); // 0xef46db3751d8e999n
 */
export function xxHash64(seed: Long = 0): HashFunction {
  return seed === 0 ? UNSEEDED_XX_HASH64 : seeded(XX_HASH64, seed);
}

/**
 * XXH3, 64-bit variant: the fastest function here on long input. Other tools print `asUint64()`.
 *
 * @example
 * xxh3_64().hashString('').asUint64(); // 0x2d06800538d394c2n
 */
export function xxh3_64(seed: Long = 0): HashFunction {
  return seed === 0 ? UNSEEDED_XXH3_64 : seeded(XXH3_64, seed);
}

/**
 * XXH3, 128-bit variant. Its low half comes first, so other tools print `reversed().toString()`.
 *
 * @example
 * xxh3_128().hashString('').reversed().toString(); // '99aa06d3014798d86001c324468d497f'
 */
export function xxh3_128(seed: Long = 0): HashFunction {
  return seed === 0 ? UNSEEDED_XXH3_128 : seeded(XXH3_128, seed);
}
