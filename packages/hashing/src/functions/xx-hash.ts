import type { HashFunction } from '../core/hash-function';
import { checkLong, highWord, lowWord, type Long } from '../core/long';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { XX_HASH64_WASM, XXH3_64_WASM } from '../kernel/modules.generated';
import { XxHash64Run } from '../kernel/plain/xx-hash64';
import { Xxh3Run } from '../kernel/plain/xxh3-64';

const XX_HASH64: Algorithm = { name: 'xxHash64', byteLength: 8, wasm: XX_HASH64_WASM, PlainRun: XxHash64Run };
const XXH3_64: Algorithm = { name: 'xxh3_64', byteLength: 8, wasm: XXH3_64_WASM, PlainRun: Xxh3Run };

function seeded(algorithm: Algorithm, seed: Long): HashFunction {
  checkLong(seed, 'seed');
  return new KernelHashFunction(algorithm, [lowWord(seed), highWord(seed), 0, 0], seed);
}

/**
 * XXH64. Other tools print `asUint64()`; `toString()` has the same bytes reversed.
 *
 * @example
 * xxHash64().hashString('').asUint64(); // 0xef46db3751d8e999n
 */
export function xxHash64(seed: Long = 0): HashFunction {
  return seeded(XX_HASH64, seed);
}

/**
 * XXH3, 64-bit variant: the fastest function here on long input. Other tools print `asUint64()`.
 *
 * @example
 * xxh3_64().hashString('').asUint64(); // 0x2d06800538d394c2n
 */
export function xxh3_64(seed: Long = 0): HashFunction {
  return seeded(XXH3_64, seed);
}
