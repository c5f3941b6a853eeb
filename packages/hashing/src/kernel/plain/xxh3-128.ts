import { HashCode } from '../../core/hash-code';
import { product, sum, U64, unsigned, type ReadonlyU64 } from '../../core/u64';
import { read32, read64 } from './window';
import { avalanche64, PRIME1, PRIME2, PRIME4 } from './xx';
import {
  avalanche,
  highProduct,
  mix16,
  MIX2,
  packUpTo3,
  PRIME32_2,
  secret64,
  secretPair,
  swapBytes,
  wideProduct,
  Xxh3BaseRun,
  type LongState,
} from './xxh3';

function codeOf(low: ReadonlyU64, high: ReadonlyU64): HashCode {
  return HashCode.ofWords(16, low.low, low.high, high.low, high.high);
}

function negated(value: ReadonlyU64): U64 {
  return new U64(0, 0).subtract(value);
}

function foldedSecret(at: number): U64 {
  const key = secret64(at);
  return new U64(0, key.low ^ key.high);
}

function hashUpTo3(length: number, seed: ReadonlyU64): HashCode {
  if (length === 0)
    return codeOf(avalanche64(secretPair(64).xor(seed)), avalanche64(secretPair(80).xor(seed)));
  const packed = packUpTo3(length);
  const swapped = swapBytes(packed);
  const low = foldedSecret(0).add(seed).xor(new U64(0, packed));
  const high = foldedSecret(8)
    .subtract(seed)
    .xor(new U64(0, (swapped << 13) | (swapped >>> 19)));
  return codeOf(avalanche64(low), avalanche64(high));
}

function hashUpTo8(length: number, seed: ReadonlyU64): HashCode {
  const key = secretPair(16).add(new U64(seed.high ^ swapBytes(seed.low), seed.low));
  const word = new U64(read32(length - 4), read32(0)).xor(key);
  const factor = unsigned(length * 4).add(PRIME1);
  const low = product(word, factor);
  const high = highProduct(word, factor).add(low).add(low);
  low.xor(high.copy().xorShift(3).xor(high));
  return codeOf(low.xorShift(35).multiply(MIX2).xorShift(28), avalanche(high));
}

function hashUpTo16(length: number, seed: ReadonlyU64): HashCode {
  const tail = read64(length - 8);
  const word = read64(0).xor(tail).xor(secretPair(32).subtract(seed));
  tail.xor(secretPair(48).add(seed));
  const high = highProduct(word, PRIME1).add(new U64(tail.high, 0)).add(wideProduct(tail.low, PRIME32_2.low));
  const low = product(word, PRIME1).add(new U64((length - 1) << 22, 0));
  low.xor(new U64(swapBytes(high.low), swapBytes(high.high)));
  return codeOf(
    avalanche(product(low, PRIME2)),
    avalanche(highProduct(low, PRIME2).add(high.multiply(PRIME2))),
  );
}

/** From 17 to 240 bytes, taken as pairs of 16. */
function hashMedium(length: number, seed: ReadonlyU64): HashCode {
  const low = unsigned(length).multiply(PRIME1);
  const high = new U64(0, 0);
  const mixPair = (first: number, second: number, keyAt: number, key: ReadonlyU64): void => {
    low.add(mix16(first, keyAt, key)).xor(read64(second).add(read64(second + 8)));
    high.add(mix16(second, keyAt + 16, key)).xor(read64(first).add(read64(first + 8)));
  };
  if (length <= 128) {
    for (let at = ((length - 1) >> 5) * 16; at >= 0; at -= 16) mixPair(at, length - 16 - at, at * 2, seed);
  } else {
    for (let at = 0; at < 128; at += 32) mixPair(at, at + 16, at, seed);
    avalanche(low);
    avalanche(high);
    for (let at = 128; at + 32 <= length; at += 32) mixPair(at, at + 16, at - 125, seed);
    mixPair(length - 16, length - 32, 103, negated(seed));
  }
  const weighted = unsigned(length)
    .subtract(seed)
    .multiply(PRIME2)
    .add(product(low, PRIME1))
    .add(product(high, PRIME4));
  return codeOf(avalanche(sum(low, high)), negated(avalanche(weighted)));
}

export class Xxh128Run extends Xxh3BaseRun {
  protected finishShort(length: number, seed: ReadonlyU64): HashCode {
    if (length > 8) return length > 16 ? hashMedium(length, seed) : hashUpTo16(length, seed);
    return length > 3 ? hashUpTo8(length, seed) : hashUpTo3(length, seed);
  }

  protected finishLong(state: LongState, total: number): HashCode {
    const inverted = unsigned(total).multiply(PRIME2).xor(new U64(-1, -1));
    return codeOf(state.merge(11, unsigned(total).multiply(PRIME1)), state.merge(117, inverted));
  }
}
