import { Queue, unlink } from '../core/queue';
import { Region, type Entry } from './entry';

const FIRST_WINDOW_SHARE = 0.01;
/** Of what the window leaves. */
const PROTECTED_SHARE = 0.5;
/** A ghost would have been a hit if its region had been larger by this share of the cache. */
const NEAR_MISS_SHARE = 0.1;
/** In entries, for each near miss. */
const WINDOW_STEP = 2;
/** 2^23: V8's `Map` holds 2^24 keys, and needs half of that free to clear out deleted ones. */
const MOST_KEYS = 8_388_608;

/**
 * Chooses what to evict. The regions are W-TinyLFU's, and admission is by reuse distance, as in LIRS, so no key is
 * hashed and no count needs ageing.
 *
 * A new entry joins the window, which is plain LRU. When the cache is full, the window's oldest entry may displace
 * probation's only if it was used twice since that one was used once. So a scan or a long loop passes through the window
 * and leaves the rest alone. Ghosts carry a key's last use across its eviction, and tell which side needs more room.
 *
 * With a window of no limit and no ghosts, this is LRU.
 */
export class Policy<K> {
  readonly #window = new Region<K>();
  readonly #probation = new Region<K>();
  readonly #protected = new Region<K>();
  readonly #ghosts = new Queue<Entry<K>>();
  readonly #maximum: number;
  readonly #isAdaptive: boolean;
  #windowLimit: number;
  #uses = 0;

  constructor(maximum: number, isAdaptive: boolean) {
    this.#maximum = maximum;
    this.#isAdaptive = isAdaptive;
    this.#windowLimit = isAdaptive ? maximum * FIRST_WINDOW_SHARE : Infinity;
  }

  /** Outside the window a use only leaves its time, and the queues catch up when something must go. */
  use(entry: Entry<K>): void {
    if (entry.region === this.#window) {
      entry.mark = entry.usedAt;
      this.#window.push(entry);
    }
    entry.usedAt = ++this.#uses;
  }

  /** Takes in a new entry, a ghost, or an entry with a new value, in a cache of `size` entries. */
  write(entry: Entry<K>, weight: number, size: number): void {
    const { region } = entry;
    const isGhost = entry.value === undefined;
    if (isGhost && region && region.evictions - entry.mark < size * NEAR_MISS_SHARE) {
      const step = weight * (region === this.#window ? WINDOW_STEP : -WINDOW_STEP);
      this.#windowLimit = Math.min(Math.max(this.#windowLimit + step, 0), this.#maximum);
    }
    if (isGhost || weight !== entry.weight) {
      this.remove(entry);
      entry.weight = weight;
      if (weight > 0) this.#move(entry, this.#window);
    }
    this.use(entry);
  }

  remove(entry: Entry<K>): void {
    if (entry.region) entry.region.weight -= entry.weight;
    entry.region = undefined;
    entry.weight = 0;
    unlink(entry);
  }

  /** The entry to evict next, until the rest fit. */
  victim(): Entry<K> | undefined {
    const window = this.#window;
    const isFull = window.weight + this.#probation.weight + this.#protected.weight > this.#maximum;
    const resident = isFull ? this.#oldestUnused() : undefined;
    // The newest entry stays in the window whatever it weighs, so that what was just put can be read.
    while (window.weight > this.#windowLimit && window.next !== window.previous) {
      const candidate = window.first() as Entry<K>;
      if (isFull) return resident && candidate.mark > resident.usedAt ? resident : candidate;
      this.#move(candidate, this.#probation);
    }
    return isFull ? (resident ?? window.first()) : undefined;
  }

  /** Removes a victim, and returns whether it stays as a ghost. */
  evict(entry: Entry<K>): boolean {
    const region = entry.region as Region<K>;
    this.remove(entry);
    if (this.#isAdaptive) {
      entry.region = region;
      entry.mark = ++region.evictions;
      this.#ghosts.push(entry);
    }
    return this.#isAdaptive;
  }

  /** Removes and returns the oldest ghost, if ghosts outnumber entries. */
  surplusGhost(size: number, ghostCount: number): Entry<K> | undefined {
    const ghost = ghostCount > Math.min(size, MOST_KEYS - size) ? this.#ghosts.first() : undefined;
    if (ghost) unlink(ghost);
    return ghost;
  }

  /** Probation's oldest entry, once those that were used in their queues have moved up. Each use pays for one move. */
  #oldestUnused(): Entry<K> | undefined {
    const protectedLimit = (this.#maximum - this.#windowLimit) * PROTECTED_SHARE;
    for (;;) {
      const oldest = this.#probation.first();
      const entry = oldest && this.#protected.weight <= protectedLimit ? oldest : this.#protected.first();
      if (!entry) return undefined;
      const wasUsed = entry.usedAt > entry.mark;
      if (entry === oldest && !wasUsed) return entry;
      this.#move(entry, wasUsed ? this.#protected : this.#probation);
    }
  }

  #move(entry: Entry<K>, region: Region<K>): void {
    if (entry.region) entry.region.weight -= entry.weight;
    region.weight += entry.weight;
    region.push(entry);
    entry.region = region;
    entry.mark = entry.usedAt;
  }
}
