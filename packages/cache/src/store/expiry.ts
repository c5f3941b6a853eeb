import { wrongType } from '@psidium/internal';
import { Queue } from '../core/queue';
import type { Settings } from '../core/settings';
import type { Entry, Timer } from './entry';

/**
 * Keeps the time, and finds the entries whose time is up.
 *
 * Timers that wait equally long come due in the order that they began, so a queue for each delay needs no sorting. The
 * delays are the cache's fixed lifetime and the powers of two. A timer waits for the longest that fits its remaining
 * time, and then again, so it moves at most once for each bit of its lifetime. A read only notes its time.
 */
export class Expiry<K> {
  readonly #queues = new Map<number, Queue<Timer<K>>>();
  readonly #ticker: () => number;
  readonly #afterWrite: number;
  readonly #afterAccess: number;
  readonly #refreshAfter: number;
  #lastReading = Infinity;
  /** The sum of the ticker's steps forward, so that a clock that is set back brings nothing back to life. */
  #now = 0;
  #nextCheck = Infinity;

  constructor(settings: Settings<K, never>) {
    // `Date` is looked up each time, since fake timers replace it.
    this.#ticker = settings.ticker ?? (() => Date.now());
    this.#afterWrite = settings.expireAfterWrite ?? Infinity;
    this.#afterAccess = settings.expireAfterAccess ?? Infinity;
    this.#refreshAfter = settings.refreshAfterWrite ?? Infinity;
  }

  /** Reads the ticker, and returns whether there is anything to sweep. */
  tick(): boolean {
    const reading = this.#ticker();
    if (!Number.isFinite(reading)) throw wrongType("the ticker's time", 'a finite number', reading);
    if (reading > this.#lastReading) this.#now += reading - this.#lastReading;
    this.#lastReading = reading;
    return this.#now >= this.#nextCheck;
  }

  /** Passes every expired entry to `expire`. */
  sweep(expire: (entry: Entry<K>) => void): void {
    this.#nextCheck = Infinity;
    for (const queue of this.#queues.values()) {
      let timer;
      while ((timer = queue.first()) && timer.checkAt <= this.#now) {
        const deadline = Math.min(timer.endsAt, timer.readAt + this.#afterAccess);
        if (deadline <= this.#now) expire(timer.entry);
        else this.#schedule(timer, deadline - this.#now);
      }
      if (timer) this.#nextCheck = Math.min(this.#nextCheck, timer.checkAt);
    }
  }

  write(entry: Entry<K>, ownLifetime: number): void {
    const now = this.#now;
    const lifetime = Math.min(ownLifetime, this.#afterWrite);
    entry.timer = {
      entry,
      writtenAt: now,
      endsAt: now + lifetime,
      readAt: now,
      checkAt: now,
      previous: undefined,
      next: undefined,
    };
    this.#schedule(entry.timer, Math.min(lifetime, this.#afterAccess));
  }

  /** Notes a read, and returns whether the entry is due for a refresh. */
  read(timer: Timer<K>): boolean {
    timer.readAt = this.#now;
    return this.#now - timer.writtenAt > this.#refreshAfter;
  }

  #schedule(timer: Timer<K>, remaining: number): void {
    if (remaining === Infinity) return;
    const isFixed = remaining === this.#afterWrite || remaining === this.#afterAccess;
    const delay = isFixed ? remaining : 2 ** Math.floor(Math.log2(remaining));
    let queue = this.#queues.get(delay);
    if (!queue) this.#queues.set(delay, (queue = new Queue()));
    queue.push(timer);
    timer.checkAt = this.#now + delay;
    this.#nextCheck = Math.min(this.#nextCheck, timer.checkAt);
  }
}
