// What FarmHash and Fingerprint2011 both take from their ancestor, CityHash.
import { U64, type ReadonlyU64 } from '../../core/u64';
import { read64 } from './window';

export type Pair = readonly [U64, U64];

export function newPair(): Pair {
  return [new U64(0, 0), new U64(0, 0)];
}

export function mixPair(first: ReadonlyU64, second: ReadonlyU64, multiplier: ReadonlyU64): U64 {
  const inner = first.copy().xor(second).multiply(multiplier).xorShift(47);
  return inner.xor(second).multiply(multiplier).xorShift(47).multiply(multiplier);
}

/** Hashes the 32 bytes from `at` into `pair`, which holds the two seeds beforehand. */
export function mixHalfBlock(pair: Pair, at: number, turnB: number, turnSum: number): void {
  const a = pair[0].add(read64(at));
  const last = read64(at + 24);
  const b = pair[1].add(a).add(last).rotateRight(turnB).add(a);
  a.add(read64(at + 8)).add(read64(at + 16));
  b.add(a.copy().rotateRight(turnSum));
  a.add(last);
}
