import { describeElement, invalidState, wrongType } from '@psidium/internal';
import { checkMap } from '../sorted/kinds';
import type { MutableMap } from './forwarding-map';
import { ForwardingMapEntry } from './forwarding-map-entry';

class LiveEntry<K, V> extends ForwardingMapEntry<K, V> {
  readonly #map: MutableMap<K, V>;
  readonly #key: K;
  #lastValue: V;

  constructor(map: MutableMap<K, V>, key: K, value: V) {
    super();
    this.#map = map;
    this.#key = key;
    this.#lastValue = value;
  }

  override get [Symbol.toStringTag](): string {
    return 'LiveEntry';
  }

  override setValue(value: V): V {
    if (!this.#map.has(this.#key)) {
      throw invalidState(`the entry's key ${describeElement(this.#key)} is no longer in the map`);
    }
    const old = this.value;
    this.#map.set(this.#key, value);
    this.#lastValue = value;
    return old;
  }

  protected delegate(): [K, V] {
    if (this.#map.has(this.#key)) this.#lastValue = this.#map.get(this.#key) as V;
    return [this.#key, this.#lastValue];
  }
}

/**
 * The entry of `key` in any map that can change, or `undefined` if there is none. Its `value` follows the map, and its
 * `setValue` writes to it, also through a {@link ForwardingMapEntry} that has it for a delegate. While the key is
 * deleted, it keeps the last value that it saw, and refuses `setValue`.
 *
 * @example
 * const stock = new Map([['figs', 1]]);
 * liveEntry(stock, 'figs')?.setValue(2); // 1
 * stock.get('figs'); // 2
 */
export function liveEntry<K, V>(map: MutableMap<K, V>, key: K): ForwardingMapEntry<K, V> | undefined {
  checkMutable(map);
  return map.has(key) ? new LiveEntry(map, key, map.get(key) as V) : undefined;
}

/**
 * A {@link liveEntry} for each key, in the map's order, as Java's `entrySet()` gives them.
 *
 * @example
 * for (const entry of liveEntries(prices)) entry.setValue(entry.value * 2);
 */
export function liveEntries<K, V>(map: MutableMap<K, V>): MapIterator<ForwardingMapEntry<K, V>> {
  checkMutable(map);
  return walk(map);
}

function* walk<K, V>(map: MutableMap<K, V>): MapIterator<ForwardingMapEntry<K, V>> {
  for (const [key, value] of map) yield new LiveEntry(map, key, value);
}

function checkMutable(map: object): void {
  checkMap(map, 'map');
  if (!('set' in map)) throw wrongType('map', 'a map that can be changed', map);
}
