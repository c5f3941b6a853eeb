import {
  AbstractMap,
  checkPresent,
  getOrInsert,
  getOrInsertComputed,
  isMap,
  toItems,
  wrongType,
} from '@psidium/internal';
import { isAddress, readAddress } from '../addresses/inet-address';
import { isIPv4, listWords, MAPPED_BITS, wordsOfIPv4, type Words } from '../addresses/words';
import { Cidr, isCidr, toBlock, type CidrLike } from '../blocks/cidr';
import { NONE, PrefixTrie, type Key } from './prefix-trie';

/** What the map needs of a `Cidr`. */
interface Prefix {
  readonly start: Words;
  readonly bits: number;
}

/**
 * A mutable map from CIDR blocks to values, which finds the most specific block that has an address, as a routing
 * table does. Blocks may nest, and are never merged. Iterating gives them in the order of `Cidr.compareTo`.
 *
 * Each operation takes at most a step for each bit of the address, however many blocks there are.
 *
 * @example
 * const sites = new CidrMap([['10.0.0.0/8', 'company'], ['10.1.0.0/16', 'Oslo']]);
 * sites.lookUp('10.1.2.3'); // 'Oslo'
 */
export class CidrMap<V> extends AbstractMap<Cidr, V> {
  readonly #ipv4 = new PrefixTrie<V>(1);
  readonly #ipv6 = new PrefixTrie<V>(4);

  /** From `[block, value]` pairs, such as those of its own JSON. Of two for one block, the later stays. */
  constructor(entries: Iterable<readonly [block: CidrLike, value: V]> = []) {
    super();
    let at = 0;
    for (const entry of toItems(entries, 'entries')) {
      const name = `entries[${at++}]`;
      if (!Array.isArray(entry)) throw wrongType(name, 'a [block, value] pair', entry);
      checkPresent(entry[1], `the value of ${name}`);
      this.#put(toBlock(entry[0], `the block of ${name}`), entry[1]);
    }
  }

  /** How many blocks it has. */
  get size(): number {
    return this.#ipv4.size + this.#ipv6.size;
  }

  /**
   * The value of the longest prefix that has this address, in any zone, or the whole of this block. Text that is
   * neither is an error.
   */
  lookUp(address: CidrLike): V | undefined {
    const probe = toPrefix(address);
    const trie = this.#trieOf(probe);
    return trie.valueAt(trie.longestMatch(keyOf(probe), lengthOf(probe)));
  }

  /** As {@link lookUp}, with the block that matched. */
  lookUpEntry(address: CidrLike): [block: Cidr, value: V] | undefined {
    const probe = toPrefix(address);
    const trie = this.#trieOf(probe);
    const node = trie.longestMatch(keyOf(probe), lengthOf(probe));
    return node === NONE ? undefined : entryAt(trie, node);
  }

  /** The value of exactly this block. For the block that has an address, use {@link lookUp}. */
  get(block: CidrLike): V | undefined {
    const prefix = toBlock(block, 'block');
    const trie = this.#trieOf(prefix);
    return trie.valueAt(trie.find(keyOf(prefix), lengthOf(prefix)));
  }

  /** Whether it has exactly this block. */
  has(block: CidrLike): boolean {
    return this.get(block) !== undefined;
  }

  /** Gives a block, or a single address, its value, which may not be `null` or `undefined`. */
  set(block: CidrLike, value: V): this {
    checkPresent(value, 'value');
    this.#put(toBlock(block, 'block'), value);
    return this;
  }

  /** The value of exactly this block, which is first set to `value` if it is absent. */
  getOrInsert(block: CidrLike, value: V): V {
    return getOrInsert<CidrLike, V>(this, block, value);
  }

  /** The value of exactly this block, which is first set to `compute(block)` if it is absent. */
  getOrInsertComputed(block: CidrLike, compute: (block: Cidr) => V): V {
    return getOrInsertComputed<Cidr, V>(this, toBlock(block, 'block'), compute);
  }

  /** Takes out exactly this block, and tells whether it was there. Blocks inside it stay. */
  delete(block: CidrLike): boolean {
    const prefix = toBlock(block, 'block');
    return this.#trieOf(prefix).delete(keyOf(prefix), lengthOf(prefix));
  }

  clear(): void {
    this.#ipv4.clear();
    this.#ipv6.clear();
  }

  /** The map may change meanwhile: each step gives the first block after the one before. */
  *entries(): MapIterator<[Cidr, V]> {
    for (const trie of [this.#ipv4, this.#ipv6]) {
      for (let node = trie.first(); node !== NONE;) {
        const entry = entryAt(trie, node);
        const [block] = entry;
        yield entry;
        node = trie.after(keyOf(block), lengthOf(block));
      }
    }
  }

  /** Whether `other` is a map, ours or native, from the same `Cidr`s to equal values. */
  override equals(other: unknown): boolean {
    return isMap(other) && Array.from(other.keys()).every(isCidr) && super.equals(other);
  }

  /** @internal With text for keys, which survives `structuredClone` and which assertions match quickly. */
  override comparedContents(): unknown {
    return new Map(Array.from(this, ([block, value]) => [block.toString(), value]));
  }

  get [Symbol.toStringTag](): string {
    return 'CidrMap';
  }

  #trieOf({ start }: Prefix): PrefixTrie<V> {
    return isIPv4(start) ? this.#ipv4 : this.#ipv6;
  }

  #put(prefix: Prefix, value: V): void {
    this.#trieOf(prefix).set(keyOf(prefix), lengthOf(prefix), value);
  }
}

function toPrefix(value: CidrLike): Prefix {
  const address = typeof value === 'string' ? readAddress(value) : value;
  return isAddress(address) ? { start: address, bits: 128 } : toBlock(value, 'address');
}

function keyOf({ start }: Prefix): Key {
  return isIPv4(start) ? [start.word3] : listWords(start);
}

function lengthOf({ start, bits }: Prefix): number {
  return isIPv4(start) ? bits - MAPPED_BITS : bits;
}

function entryAt<V>(trie: PrefixTrie<V>, node: number): [Cidr, V] {
  const key = trie.keyOf(node);
  const [word0 = 0, word1 = 0, word2 = 0, word3 = 0] = key;
  const block =
    key.length === 1
      ? Cidr.around(wordsOfIPv4(word0), trie.lengthOf(node) + MAPPED_BITS)
      : Cidr.around({ word0, word1, word2, word3 }, trie.lengthOf(node));
  return [block, trie.valueAt(node) as V];
}
