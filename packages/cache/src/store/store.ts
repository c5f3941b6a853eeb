import { checkInteger, checkPresent, wrongType, type Equivalence } from '@psidium/internal';
import { checkDuration } from '../core/checks';
import { KeyMap } from '../core/key-map';
import { unlink } from '../core/queue';
import type { RemovalCause } from '../core/removal';
import type { Settings } from '../core/settings';
import { StatsCounter } from '../core/stats';
import { Entry } from './entry';
import { Expiry } from './expiry';
import { Listeners } from './listeners';
import { Policy } from './policy';
import { WeakValues } from './weak-values';

/**
 * The entries behind every kind of cache. Each operation first removes all that has expired, so whatever it then finds
 * is alive.
 */
export class Store<K, V, Load extends object = object> {
  /** The loads whose results are still wanted. A write or an invalidation takes its key's out, and so wins. */
  readonly loads: KeyMap<K, Load>;
  readonly equivalence: Equivalence<K> | undefined;
  readonly listeners: Listeners<K, V>;
  readonly stats: StatsCounter | undefined;
  /** A loading cache's way to refresh a key. It returns the new value if it has one at once. */
  refresh: ((key: K) => V | undefined) | undefined = undefined;

  readonly #settings: Settings<K, V>;
  /** Ghosts too. */
  readonly #entries: KeyMap<K, Entry<K>>;
  readonly #maximum: number;
  readonly #policy: Policy<K>;
  readonly #expiry: Expiry<K> | undefined;
  readonly #weak: WeakValues<Entry<K>> | undefined;
  #size = 0;
  /** The entry last dropped to make room, for the next key to use, which spares the garbage collector. */
  #spare: Entry<K> | undefined;

  constructor(settings: Settings<K, V>) {
    const { expireAfterWrite, expireAfterAccess } = settings;
    const isTimed =
      expireAfterWrite ?? expireAfterAccess ?? settings.expireAfter ?? settings.refreshAfterWrite;
    const keepsNothing = expireAfterWrite === 0 || expireAfterAccess === 0;
    this.#settings = settings;
    this.equivalence = settings.keyEquivalence;
    this.#entries = new KeyMap(this.equivalence);
    this.loads = new KeyMap(this.equivalence);
    this.listeners = new Listeners(settings);
    this.stats = settings.recordStats && new StatsCounter();
    this.#maximum = keepsNothing ? 0 : (settings.maximumSize ?? settings.maximumWeight ?? Infinity);
    this.#policy = new Policy(this.#maximum, settings.evictionPolicy !== 'lru');
    this.#expiry = isTimed === undefined ? undefined : new Expiry(settings);
    this.#weak = settings.weakValues && new WeakValues((entry) => this.#valueOf(entry));
  }

  get size(): number {
    this.#expire();
    return this.#size;
  }

  /** As `get`, and counts a hit or a miss. */
  request(key: K): V | undefined {
    const value = this.get(key);
    // A key that is found was checked when it was put.
    if (value === undefined) checkPresent(key, 'key');
    if (this.stats) {
      if (value === undefined) this.stats.missCount++;
      else this.stats.hitCount++;
    }
    return value;
  }

  /** Reads a value as a use, which may begin a refresh. */
  get(key: K): V | undefined {
    if (this.#expiry !== undefined) this.#expire();
    const entry = this.#entries.get(key);
    if (entry === undefined) return undefined;
    const value = this.#weak === undefined ? (entry.value as V | undefined) : this.#valueOf(entry);
    if (value === undefined) return undefined;
    this.#policy.use(entry);
    const isStale = entry.timer !== undefined && this.#expiry?.read(entry.timer);
    if (!isStale || this.loads.get(key)) return value;
    const fresh = this.refresh?.(key);
    // The loader may have run for long enough that the old value has expired.
    return fresh === undefined ? this.peek(key) : fresh;
  }

  peek(key: K): V | undefined {
    this.#expire();
    const entry = this.#entries.get(key);
    return entry && this.#valueOf(entry);
  }

  *entries(): MapIterator<[K, V]> {
    for (const entry of this.#entries.values()) {
      this.#expire();
      const value = this.#valueOf(entry);
      if (value !== undefined) yield [entry.key, value];
    }
  }

  /** @param load the load that gave the value, which is dropped if something has overtaken that */
  put(key: K, value: V, load?: Load): void {
    checkPresent(key, 'key');
    if (value === undefined) throw wrongType('value', 'anything but undefined', value);
    const { weigher, expireAfter } = this.#settings;
    const weight = weigher ? weigher(key, value) : 1;
    if (weigher) checkInteger(weight, "the weigher's result", 0, Number.MAX_SAFE_INTEGER);
    const lifetime = expireAfter ? expireAfter(key, value) : Infinity;
    if (expireAfter) checkDuration(lifetime, "expireAfter's result");
    this.#expire();
    if (load && !this.endLoad(key, load)) return;
    this.loads.delete(key);

    const entry = this.#entryFor(key);
    if (entry.value !== undefined) this.#release(entry, 'REPLACED');
    // Nothing is evicted from a cache with no maximum, so its entries need no queue.
    this.#policy.write(entry, this.#maximum === Infinity ? 0 : weight, ++this.#size);
    entry.value = this.#weak ? this.#weak.hold(value, entry) : value;
    this.#expiry?.write(entry, lifetime);
    // An entry that cannot stay must not push others out.
    if (weight > this.#maximum) this.#remove(entry, 'SIZE');
    else if (lifetime === 0) this.#remove(entry, 'EXPIRED');
    for (let victim; (victim = this.#policy.victim());) {
      this.#release(victim, 'SIZE');
      victim.value = undefined;
      if (!this.#policy.evict(victim)) this.#recycle(victim);
    }
    this.#finish();
  }

  /** Stores what a load gave. `undefined` says that the key has no value, so a refresh removes the old one. */
  putLoaded(key: K, value: V | undefined, load: Load): void {
    if (this.loads.get(key) !== load) return;
    if (value === undefined) this.invalidate([key]);
    else this.put(key, value, load);
  }

  /** Forgets a load, and returns whether its result was still wanted. */
  endLoad(key: K, load: Load): boolean {
    const isCurrent = this.loads.get(key) === load;
    if (isCurrent) this.loads.delete(key);
    return isCurrent;
  }

  /** Removes these keys, or else all, and returns whether any had a value. */
  invalidate(keys?: readonly K[]): boolean {
    const sizeBefore = this.size;
    const entries = keys?.map((key) => this.#entries.get(key)) ?? this.#entries.values();
    if (keys) for (const key of keys) this.loads.delete(key);
    else this.loads.clear();
    for (const entry of entries) if (entry) this.#remove(entry, 'EXPLICIT');
    const hasRemoved = this.#size < sizeBefore;
    this.#finish();
    return hasRemoved;
  }

  cleanUp(): void {
    this.#expire();
    if (this.#weak) for (const entry of this.#entries.values()) this.#valueOf(entry);
  }

  #expire(): void {
    // The ticker is read again after the listeners, which may be slow.
    while (this.#expiry?.tick()) {
      this.#expiry.sweep((entry) => this.#remove(entry, 'EXPIRED'));
      this.#finish();
    }
  }

  /** Removes the entry if its value was collected. */
  #valueOf(entry: Entry<K>): V | undefined {
    if (this.#weak === undefined || entry.value === undefined) return entry.value as V | undefined;
    const value = this.#weak.read(entry.value);
    if (value === undefined) {
      this.#remove(entry, 'COLLECTED');
      this.#finish();
    }
    return value as V | undefined;
  }

  #entryFor(key: K): Entry<K> {
    let entry = this.#entries.get(key);
    if (entry && (entry.value !== undefined || entry.key === key)) return entry;
    // A ghost's key may be equal to this one and yet look different.
    if (entry) this.#entries.delete(key);
    else {
      entry = this.#spare ?? new Entry(key);
      this.#spare = undefined;
    }
    entry.key = key;
    this.#entries.set(key, entry);
    return entry;
  }

  #recycle(entry: Entry<K>): void {
    this.#entries.delete(entry.key);
    entry.key = undefined as K;
    entry.region = undefined;
    entry.usedAt = 0;
    this.#spare = entry;
  }

  /** Lets go of an entry's value, and tells why. */
  #release(entry: Entry<K>, intended: RemovalCause): void {
    const value = this.#weak ? this.#weak.read(entry.value) : entry.value;
    const cause = value === undefined ? 'COLLECTED' : intended;
    this.#size--;
    this.#weak?.release(entry.value);
    if (entry.timer) unlink(entry.timer);
    entry.timer = undefined;
    if (this.stats && cause !== 'EXPLICIT' && cause !== 'REPLACED') this.stats.evictionCount++;
    this.listeners.enqueue(entry.key, value as V | undefined, cause);
  }

  #remove(entry: Entry<K>, cause: RemovalCause): void {
    if (entry.value !== undefined) this.#release(entry, cause);
    entry.value = undefined;
    this.#policy.remove(entry);
    this.#entries.delete(entry.key);
  }

  /** The last step of every change. */
  #finish(): void {
    for (let ghost; (ghost = this.#policy.surplusGhost(this.#size, this.#entries.size - this.#size));) {
      this.#recycle(ghost);
    }
    this.listeners.deliver();
  }
}
