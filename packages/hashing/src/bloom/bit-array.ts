/**
 * A filter's bits. Guava keeps them in longs; here each long is two int32s, low half first, so bit `n` is bit
 * `n % 32` of element `n / 32` in both.
 */
export class BitArray {
  readonly words: Int32Array;
  /** The length in Guava's longs. */
  readonly longs: number;
  /** How many bits are set. */
  count: number;

  constructor(words: Int32Array, count = countBits(words)) {
    this.words = words;
    this.longs = words.length >> 1;
    this.count = count;
  }

  setAll(other: BitArray): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = (words[at] as number) | (other.words[at] as number);
    this.count = countBits(words);
  }

  copy(): BitArray {
    return new BitArray(this.words.slice(), this.count);
  }

  equals(other: BitArray): boolean {
    return this.longs === other.longs && this.words.every((word, at) => word === other.words[at]);
  }
}

function countBits(words: Int32Array): number {
  let count = 0;
  for (let at = 0; at < words.length; at++) {
    let word = words[at] as number;
    word = (word - ((word >>> 1) & 0x55555555)) | 0;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
