/** The bits of a prefix as int32s, most significant first. Those past its length are ignored. */
export type Key = readonly number[];

/** A node is its offset in the array, and this offset is no node's. */
export const NONE = 0;

// A node's fields. The two children come first, so that a bit of the key is the offset of its child.
/** Twice the length of the node's prefix, plus one if it has a value. */
const SHAPE = 2;
const KEY = 3;

/** The place before the first node holds the link to the root. */
const ROOT_LINK = 0;
const FIRST_CAPACITY = 4;

function bitAt(key: Key, bit: number): number {
  return ((key[bit >>> 5] as number) >>> (31 - (bit & 31))) & 1;
}

/**
 * A binary trie of prefixes without its chains of single children: each node has a value, or two children. So there
 * are under two nodes for an entry. They share one `Int32Array`, and an IPv4 node takes 16 bytes.
 */
export class PrefixTrie<V> {
  #size = 0;
  readonly #stride: number;
  #nodes: Int32Array;
  /** By the node's number. Its length is how many nodes have ever been in use. */
  #values: (V | undefined)[] = [undefined];
  /** Freed nodes are chained through their first field. */
  #free = NONE;

  /** @param width How many int32s a key has. */
  constructor(width: number) {
    this.#stride = KEY + width;
    this.#nodes = new Int32Array(this.#stride * FIRST_CAPACITY);
  }

  get size(): number {
    return this.#size;
  }

  /** The entry with the longest prefix that the first `bits` of `key` begin with. */
  longestMatch(key: Key, bits: number): number {
    const nodes = this.#nodes;
    let best = NONE;
    for (let node = nodes[ROOT_LINK] as number; node !== NONE;) {
      const shape = nodes[node + SHAPE] as number;
      const length = shape >>> 1;
      if (length > bits) break;
      // A wrong turn at a fork shows at the next entry, so only entries are compared.
      if (shape & 1) {
        if (this.#sharedBits(node, key) < length) break;
        best = node;
      }
      if (length === bits) break;
      node = nodes[node + bitAt(key, length)] as number;
    }
    return best;
  }

  /** The entry with exactly this prefix. */
  find(key: Key, bits: number): number {
    const node = this.longestMatch(key, bits);
    return node !== NONE && this.lengthOf(node) === bits ? node : NONE;
  }

  /** The first entry, in the order of keys and then of lengths. */
  first(): number {
    return this.#firstUnder(this.#at(ROOT_LINK));
  }

  /** The first entry after a prefix, which need not be in the trie. */
  after(key: Key, bits: number): number {
    let later = NONE;
    for (let node = this.#at(ROOT_LINK); node !== NONE;) {
      const length = this.lengthOf(node);
      const shared = Math.min(this.#sharedBits(node, key), bits);
      if (shared < length)
        return this.#firstUnder(shared === bits || bitAt(key, shared) === 0 ? node : later);
      const side = length === bits ? 0 : bitAt(key, length);
      if (side === 0) later = this.#at(node + 1) || later;
      node = this.#at(node + side);
    }
    return this.#firstUnder(later);
  }

  keyOf(node: number): Key {
    const key: number[] = [];
    for (let at = KEY; at < this.#stride; at++) key.push(this.#at(node + at));
    return key;
  }

  lengthOf(node: number): number {
    return this.#at(node + SHAPE) >>> 1;
  }

  /** It is `undefined` for `NONE`. */
  valueAt(node: number): V | undefined {
    return this.#values[node / this.#stride];
  }

  set(key: Key, bits: number, value: V): void {
    this.#makeRoomForTwo();
    let link = ROOT_LINK;
    for (;;) {
      let node = this.#at(link);
      if (node === NONE) node = this.#nodes[link] = this.#newNode(key, bits);
      let length = this.lengthOf(node);
      const shared = Math.min(this.#sharedBits(node, key), bits);
      if (shared < length) {
        // The key leaves this node's prefix, or ends inside it, so what they share becomes a node above it.
        const above = this.#newNode(key, shared);
        this.#nodes[above + bitAt(this.keyOf(node), shared)] = node;
        node = this.#nodes[link] = above;
        length = shared;
      }
      if (length === bits) {
        if (!this.#isEntry(node)) this.#size++;
        this.#nodes[node + SHAPE] = bits * 2 + 1;
        this.#values[node / this.#stride] = value;
        return;
      }
      link = node + bitAt(key, length);
    }
  }

  delete(key: Key, bits: number): boolean {
    const node = this.find(key, bits);
    if (node === NONE) return false;
    if (--this.#size === 0) {
      this.clear();
      return true;
    }
    let parentLink: number | undefined;
    let link = ROOT_LINK;
    for (let above = this.#at(link); above !== node; above = this.#at(link)) {
      parentLink = link;
      link = above + bitAt(key, this.lengthOf(above));
    }
    this.#nodes[node + SHAPE] = bits * 2;
    this.#values[node / this.#stride] = undefined;
    this.#dropIfIdle(link);
    if (parentLink !== undefined) this.#dropIfIdle(parentLink);
    return true;
  }

  clear(): void {
    this.#size = 0;
    this.#nodes = new Int32Array(this.#stride * FIRST_CAPACITY);
    this.#values = [undefined];
    this.#free = NONE;
  }

  #at(offset: number): number {
    return this.#nodes[offset] as number;
  }

  #isEntry(node: number): boolean {
    return (this.#at(node + SHAPE) & 1) === 1;
  }

  #sharedBits(node: number, key: Key): number {
    for (let word = 0; word < key.length; word++) {
      const difference = this.#at(node + KEY + word) ^ (key[word] as number);
      if (difference !== 0) return word * 32 + Math.clz32(difference);
    }
    return key.length * 32;
  }

  #firstUnder(top: number): number {
    let node = top;
    while (node !== NONE && !this.#isEntry(node)) node = this.#at(node);
    return node;
  }

  /** Takes out a node that has neither a value nor two children. */
  #dropIfIdle(link: number): void {
    const node = this.#at(link);
    const [low, high] = [this.#at(node), this.#at(node + 1)];
    if (this.#isEntry(node) || (low !== NONE && high !== NONE)) return;
    this.#nodes[link] = low || high;
    this.#nodes[node] = this.#free;
    this.#free = node;
  }

  /** Comes before any change, so that running out of memory leaves the trie whole. */
  #makeRoomForTwo(): void {
    const needed = this.#values.length + 2;
    if (needed * this.#stride <= this.#nodes.length) return;
    const nodes = new Int32Array(Math.ceil(needed * 1.5) * this.#stride);
    nodes.set(this.#nodes);
    this.#nodes = nodes;
  }

  #newNode(key: Key, bits: number): number {
    let node = this.#free;
    if (node === NONE) node = (this.#values.push(undefined) - 1) * this.#stride;
    else this.#free = this.#at(node);
    const nodes = this.#nodes;
    nodes[node] = nodes[node + 1] = NONE;
    nodes[node + SHAPE] = bits * 2;
    for (let word = 0; word < key.length; word++) nodes[node + KEY + word] = key[word] as number;
    return node;
  }
}
