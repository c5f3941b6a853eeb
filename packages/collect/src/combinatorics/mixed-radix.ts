// A tuple and a permutation are each a number whose places have different bases, the most significant first.

export function toDigits(rank: bigint, radices: readonly number[]): number[] {
  const digits = radices.map(() => 0);
  for (let place = radices.length - 1; rank; place--) {
    const radix = BigInt(radices[place] as number);
    digits[place] = Number(rank % radix);
    rank /= radix;
  }
  return digits;
}

export function toRank(digits: readonly number[], radices: readonly number[]): bigint {
  return digits.reduce((rank, digit, place) => rank * BigInt(radices[place] as number) + BigInt(digit), 0n);
}

/**
 * The least digit from `least` on that fits at `place` after the digits before it, or -1. Digits that fit must always
 * have a way to go on, so that a search turns back only while it is following the digits that it began with.
 */
type Fit = (place: number, least: number, digits: readonly number[]) => number;

/** Raises `digits` to the first, in dictionary order, that all fit, and returns whether there are any such. */
export function raiseToFit(digits: number[], fit: Fit): boolean {
  let isFollowing = true;
  for (let place = 0, least = digits[0] as number; place < digits.length;) {
    const digit = fit(place, least, digits);
    if (digit < 0) {
      if (place-- === 0) return false;
      least = (digits[place] as number) + 1;
    } else {
      isFollowing &&= digit === digits[place];
      digits[place++] = digit;
      least = isFollowing ? (digits[place] as number) : 0;
    }
  }
  return true;
}

/** The least rank from `from` on whose digits all fit. Repeated items give a member many ranks, too many to try. */
export function findRank(from: bigint, radices: readonly number[], fit: Fit): bigint | undefined {
  const digits = toDigits(from, radices);
  return raiseToFit(digits, fit) ? toRank(digits, radices) : undefined;
}
