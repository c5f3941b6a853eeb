import {
  BY_FACTORY,
  checkByFactory,
  hasTag,
  Inspectable,
  invalidValue,
  toBytes,
  wrongType,
  type Bytes,
  type FreshBytes,
} from '@psidium/internal';
import { checkFunnel } from '../core/funnels';
import type { HashFunction } from '../core/hash-function';
import type { Funnel } from '../core/hasher';
import type { Long } from '../core/long';
import { murmur3_128 } from '../functions/murmur3-128';
import { BitArray } from './bit-array';
import { directProber } from './direct-prober';
import { decodeFilter, encodeFilter, type FilterData } from './format';
import { MITZ_64, probe, type Strategy } from './probe';
import { shapeFor } from './shape';

const itemHash: HashFunction = /* @__PURE__ */ murmur3_128();

/** What `JSON.stringify` and the console show of a filter. To save one, use {@link BloomFilter.toBytes}. */
export interface BloomFilterSummary {
  readonly bitSize: number;
  readonly hashCount: number;
  readonly approximateElementCount: number;
  readonly expectedFpp: number;
}

/**
 * A set that answers "certainly not" or "probably", in a few bits an item. It sets the same bits as Guava's, and
 * each reads what the other saves.
 *
 * @example
 * const seen = BloomFilter.create(stringFunnel(), 1_000_000, 0.01);
 * seen.put('kiwi');
 * seen.mightContain('kiwi'); // true
 */
export class BloomFilter<T> extends Inspectable {
  /** @internal */ readonly funnel: Funnel<T>;
  /** @internal */ readonly strategy: Strategy;
  /** @internal */ readonly hashCount: number;
  /** @internal */ readonly bits: BitArray;

  private constructor(token: object, funnel: Funnel<T>, data: FilterData) {
    super();
    checkByFactory(token, 'BloomFilter.create');
    this.funnel = funnel;
    this.strategy = data.strategy;
    this.hashCount = data.hashCount;
    this.bits = data.bits;
  }

  /**
   * An empty filter, sized so that after `expectedInsertions` distinct items it wrongly says "probably" for about
   * the fraction `fpp` of others. More items raise that rate quickly, and a tiny filter misses it from the start.
   * The limit is 2^34 bits.
   */
  static create<T>(funnel: Funnel<T>, expectedInsertions: Long, fpp = 0.03): BloomFilter<T> {
    checkFunnel(funnel, 'funnel');
    const { longs, hashCount } = shapeFor(expectedInsertions, fpp);
    return new BloomFilter(BY_FACTORY, funnel, {
      strategy: MITZ_64,
      hashCount,
      bits: new BitArray(new Int32Array(longs * 2), 0),
    });
  }

  /**
   * Reads what {@link toBytes} or Guava's `writeTo` wrote, and refuses more or fewer bytes than that. The format
   * has no checksum and does not record the funnel: one that writes other bytes gives wrong answers, not an error.
   */
  static fromBytes<T>(bytes: Bytes, funnel: Funnel<T>): BloomFilter<T> {
    const input = toBytes(bytes, 'bytes');
    checkFunnel(funnel, 'funnel');
    return new BloomFilter(BY_FACTORY, funnel, decodeFilter(input));
  }

  /** Adds an item, and returns whether any bit changed. If one did, the item is certainly new. */
  put(item: T): boolean {
    return this.visit(item, true);
  }

  /** `false` if the item was certainly never put, and `true` if it probably was. */
  mightContain(item: T): boolean {
    return !this.visit(item, false);
  }

  /** Adds all that `other` holds. It must be {@link isCompatible | compatible}. */
  putAll(other: BloomFilter<T>): void {
    const conflict = this.conflictWith(other);
    if (conflict) throw invalidValue(`other cannot be merged into this filter: ${conflict}`);
    this.bits.setAll(other.bits);
  }

  /** Whether `other` is another filter with the same size, hash count and strategy, and the very same funnel. */
  isCompatible(other: BloomFilter<T>): boolean {
    return this.conflictWith(other) === undefined;
  }

  /** An equal filter that shares nothing with this one. */
  copy(): BloomFilter<T> {
    return new BloomFilter(BY_FACTORY, this.funnel, {
      strategy: this.strategy,
      hashCount: this.hashCount,
      bits: this.bits.copy(),
    });
  }

  /** The chance, as the filter is now, that {@link mightContain} is wrong about an item that was never put. */
  expectedFpp(): number {
    return (this.bits.count / this.bitSize()) ** this.hashCount;
  }

  /** An estimate of how many distinct items were put; `Infinity` once every bit is set. */
  approximateElementCount(): number {
    const size = this.bitSize();
    return Math.round((-Math.log1p(-(this.bits.count / size)) * size) / this.hashCount);
  }

  /** The filter in Guava's `writeTo` format. */
  toBytes(): FreshBytes {
    return encodeFilter(this);
  }

  /** Whether `other` is this filter, or a compatible one with the same bits set. */
  equals(other: unknown): boolean {
    return (
      other === this || (isBloomFilter<T>(other) && this.isCompatible(other) && this.bits.equals(other.bits))
    );
  }

  /** A summary for logs, from which the filter cannot be restored. */
  toJSON(): BloomFilterSummary {
    return {
      bitSize: this.bitSize(),
      hashCount: this.hashCount,
      approximateElementCount: this.approximateElementCount(),
      expectedFpp: this.expectedFpp(),
    };
  }

  get [Symbol.toStringTag](): string {
    return 'BloomFilter';
  }

  /** @internal Whether any of the item's bits was clear. With `write`, it sets them all. */
  private visit(item: T, write: boolean): boolean {
    const { bits, funnel, hashCount, strategy } = this;
    const prober = strategy === MITZ_64 ? directProber() : null;
    const length = prober ? prober.load(item, funnel) : -1;
    if (prober && length >= 0) return prober.probe(bits, hashCount, length, write);
    return probe(bits, strategy, hashCount, itemHash.hashObject(item, funnel), write);
  }

  /** @internal */
  private bitSize(): number {
    return this.bits.longs * 64;
  }

  /** @internal */
  private conflictWith(other: unknown): string | undefined {
    if (!isBloomFilter<T>(other)) throw wrongType('other', 'a BloomFilter', other);
    if (other === this) return 'it is this filter';
    if (other.bitSize() !== this.bitSize()) return `it has ${other.bitSize()} bits, not ${this.bitSize()}`;
    if (other.hashCount !== this.hashCount)
      return `its hash count is ${other.hashCount}, not ${this.hashCount}`;
    if (other.strategy !== this.strategy) return `its strategy is ${other.strategy}, not ${this.strategy}`;
    return other.funnel === this.funnel ? undefined : 'its funnel is a different function';
  }
}

function isBloomFilter<T>(value: unknown): value is BloomFilter<T> {
  return hasTag(value, 'BloomFilter');
}
