/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from its own arrays */
import { grown, zeros } from './typed-arrays';

/** Which of a node's two lists: 0 for the edges that leave it, 1 for those that enter. Undirected, both are one. */
export type Side = 0 | 1;

// A list is three integers: its first half, then these.
const LAST = 1;
const LENGTH = 2;

/** A slot of the hash table is an edge and then this many bits of its hash, which spare most probes a cache miss. */
const TAG_BITS = 4;
const TAG_MASK = 15;

/** A typed array is slow to make however short, so a small graph grows in few steps. */
function roomFor(count: number): number {
  return count < 512 ? count * 4 : Math.ceil(count * 1.5);
}

/**
 * The edges between numbered nodes, in flat arrays, at most one from a node to another.
 *
 * Edges are numbered from 1 in the order that they come, so 0 means none. Edge `e` has two halves: `2e` is in its
 * source's list and `2e + 1` in its target's. The lists are doubly linked, and an open hash table finds an edge
 * by its ends, so adding, finding and removing take constant time on average at any degree.
 */
export class EdgeTable<V> {
  size = 0;
  /** By edge. An unused slot holds 0, so that an array of numbers stays unboxed. */
  readonly values = [0] as V[];
  /** By half: the node that it leads to. It is -1 for the first half of a removed edge. */
  far: Int32Array = new Int32Array(16);
  /** By half: the next half in its list. */
  next: Int32Array = new Int32Array(16);
  #previous: Int32Array = new Int32Array(16);
  /** At most half full. */
  #slots: Int32Array = new Int32Array(16);
  #lists: Int32Array = new Int32Array(16);
  readonly #directed: boolean;
  /** Keeps anyone from choosing edges that collide. No order depends on it. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  constructor(directed: boolean) {
    this.#directed = directed;
  }

  /** Makes room for nodes with ids below `count`. */
  reserve(count: number): void {
    if (count * 6 > this.#lists.length) this.#lists = grown(this.#lists, roomFor(Math.max(count, 4)) * 6);
  }

  first(node: number, side: number): number {
    return this.#lists[this.#list(node, side)]!;
  }

  count(node: number, side: number): number {
    return this.#lists[this.#list(node, side) + LENGTH]!;
  }

  /** The edge from `u` to `v`, or 0. Either may be -1, for a node that is absent. */
  find(u: number, v: number): number {
    const { far } = this;
    const slots = this.#slots;
    const hash = this.#hash(u, v);
    for (let at = this.#home(hash); slots[at]; at = (at + 1) & (slots.length - 1)) {
      if ((slots[at]! ^ hash) & TAG_MASK) continue;
      const edge = slots[at]! >> TAG_BITS;
      if (far[edge * 2] === v && far[edge * 2 + 1] === u) return edge;
      if (far[edge * 2] === u && far[edge * 2 + 1] === v && !this.#directed) return edge;
    }
    return 0;
  }

  /** Adds an edge that is not here yet. */
  add(u: number, v: number, value: V): void {
    const edge = this.values.length;
    if (edge * 2 === this.far.length) this.#growHalves(roomFor(edge) * 2);
    if (edge * 2 === this.#slots.length) this.#growSlots(edge < 512 ? edge * 8 : edge * 4);
    this.values.push(value);
    this.far[edge * 2] = v;
    this.far[edge * 2 + 1] = u;
    this.#index(edge);
    this.#link(edge * 2, this.#list(u, 0));
    if (this.#directed || u !== v) this.#link(edge * 2 + 1, this.#list(v, 1));
    this.size++;
  }

  remove(edge: number): void {
    const u = this.far[edge * 2 + 1]!;
    const v = this.far[edge * 2]!;
    this.#unindex(edge);
    this.#unlink(edge * 2, this.#list(u, 0));
    if (this.#directed || u !== v) this.#unlink(edge * 2 + 1, this.#list(v, 1));
    this.far[edge * 2] = -1;
    this.values[edge] = 0 as V;
    this.size--;
  }

  #list(node: number, side: number): number {
    return node * 6 + (this.#directed ? side * 3 : 0);
  }

  #growHalves(length: number): void {
    this.far = grown(this.far, length);
    this.next = grown(this.next, length);
    this.#previous = grown(this.#previous, length);
  }

  #growSlots(length: number): void {
    this.#slots = zeros<Int32Array>(Int32Array, length);
    for (let edge = 1; edge < this.values.length; edge++) if (this.far[edge * 2]! >= 0) this.#index(edge);
  }

  #hash(u: number, v: number): number {
    const swaps = !this.#directed && u > v;
    let mixed = Math.imul((swaps ? v : u) + this.#seed, 0x9e3779b1);
    mixed = Math.imul((mixed ^ (mixed >>> 15)) + (swaps ? u : v), 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
  }

  #hashOf(edge: number): number {
    return this.#hash(this.far[edge * 2 + 1]!, this.far[edge * 2]!);
  }

  /** The slot at which a probe begins. */
  #home(hash: number): number {
    return hash >>> (Math.clz32(this.#slots.length) + 1);
  }

  #index(edge: number): void {
    const slots = this.#slots;
    const hash = this.#hashOf(edge);
    let at = this.#home(hash);
    while (slots[at]) at = (at + 1) & (slots.length - 1);
    slots[at] = (edge << TAG_BITS) | (hash & TAG_MASK);
  }

  /** Frees the edge's slot, and moves back each later edge of its run that a probe would no longer reach. */
  #unindex(edge: number): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let gap = this.#home(this.#hashOf(edge));
    while (slots[gap]! >> TAG_BITS !== edge) gap = (gap + 1) & mask;
    for (let at = (gap + 1) & mask; slots[at]; at = (at + 1) & mask) {
      const home = this.#home(this.#hashOf(slots[at]! >> TAG_BITS));
      if (((at - home) & mask) < ((at - gap) & mask)) continue;
      slots[gap] = slots[at]!;
      gap = at;
    }
    slots[gap] = 0;
  }

  #link(half: number, list: number): void {
    const before = (this.#previous[half] = this.#lists[list + LAST]!);
    if (before) this.next[before] = half;
    else this.#lists[list] = half;
    this.#lists[list + LAST] = half;
    this.#lists[list + LENGTH]!++;
  }

  #unlink(half: number, list: number): void {
    const before = this.#previous[half]!;
    const after = this.next[half]!;
    if (before) this.next[before] = after;
    else this.#lists[list] = after;
    if (after) this.#previous[after] = before;
    else this.#lists[list + LAST] = before;
    this.#lists[list + LENGTH]!--;
  }
}
