import { BloomFilter, consistentHash, longFunnel, type HashCode } from '@psidium/hashing';

const SHARDS = 8;

/**
 * A filter that only has to count can be loose: at this rate it sets one bit a line. Sized for the most lines here
 * it takes 12 MB, and its estimate stays close for ten times as many.
 */
const FPP = 0.5;
const MAX_EXPECTED_LINES = 64_000_000;
const MIN_EXPECTED_LINES = 1_000_000;

/** Counts lines by their hashes. */
export class LineStats {
  total = 0;
  readonly shards = new Array<number>(SHARDS).fill(0);
  private readonly seen: BloomFilter<bigint>;

  constructor(inputBytes: number) {
    const expected = Math.min(Math.max(inputBytes, MIN_EXPECTED_LINES), MAX_EXPECTED_LINES);
    this.seen = BloomFilter.create(longFunnel(), expected, FPP);
  }

  add(line: HashCode): void {
    this.total++;
    this.seen.put(line.asLong());
    const shard = consistentHash(line, SHARDS);
    this.shards[shard] = (this.shards[shard] ?? 0) + 1;
  }

  /** Never more than there are lines, which is also all that a full filter can say. */
  distinct(): number {
    return Math.min(this.seen.approximateElementCount(), this.total);
  }
}
