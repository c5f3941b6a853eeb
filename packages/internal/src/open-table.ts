import { areEquivalent, type Equivalence } from './equivalence';
import { hashInTable } from './hash-of';

const LEAST_SLOTS = 8;
/** Marks a free slot. No key hashes to it. */
const FREE = 0;

/**
 * Finds items by their keys, in a table with linear probing that is at most half full. The hashes are apart from the
 * items, so that neither looking for an absent key nor growing reads an item.
 */
export abstract class OpenTable<Item> {
  readonly equivalence: Equivalence<unknown> | undefined;
  size = 0;
  /** Made on first use, since most collections never need them. */
  slots: Slots<Item> | undefined;

  /** @param equivalence decides for every key but `null` and `undefined`, in place of `equals` and `hashCode` */
  constructor(equivalence?: Equivalence<never>) {
    this.equivalence = equivalence as Equivalence<unknown> | undefined;
  }

  protected abstract keyOf(item: Item): unknown;

  clear(): void {
    this.slots = undefined;
    this.size = 0;
  }

  protected lookUp(key: unknown, hash: number): Item | undefined {
    const slots = this.slots;
    if (!slots) return undefined;
    const at = this.probe(slots, key, hash);
    return at < 0 ? undefined : slots.items[at];
  }

  /** The item's key must be absent. */
  protected insert(item: Item, hash: number): void {
    let slots = (this.slots ??= newSlots(LEAST_SLOTS));
    if (++this.size * 2 > slots.hashes.length) slots = this.slots = resized(slots, slots.hashes.length * 2);
    place(slots, hash, item);
  }

  /** The slot of `key`, or -1. */
  probe({ hashes, items }: Slots<Item>, key: unknown, hash: number): number {
    const mask = hashes.length - 1;
    for (let at = hash & mask; hashes[at] !== FREE; at = (at + 1) & mask) {
      if (hashes[at] === hash && areEquivalent(key, this.keyOf(items[at] as Item), this.equivalence))
        return at;
    }
    return -1;
  }
}

/** Takes out the item that has `key`, if there is one. It is no method, since most tables only ever grow. */
export function removeFrom<Item>(table: OpenTable<Item>, key: unknown): Item | undefined {
  const { slots } = table;
  const at = slots ? table.probe(slots, key, hashInTable(key, table.equivalence)) : -1;
  if (!slots || at < 0) return undefined;
  const item = slots.items[at];
  vacate(slots, at);
  const { length } = slots.hashes;
  if (--table.size * 8 < length && length > LEAST_SLOTS) table.slots = resized(slots, length / 2);
  return item;
}

interface Slots<Item> {
  readonly hashes: Int32Array;
  readonly items: (Item | undefined)[];
}

function newSlots<Item>(count: number): Slots<Item> {
  return { hashes: new Int32Array(count), items: new Array<Item | undefined>(count) };
}

function place<Item>({ hashes, items }: Slots<Item>, hash: number, item: Item | undefined): void {
  const mask = hashes.length - 1;
  let at = hash & mask;
  while (hashes[at] !== FREE) at = (at + 1) & mask;
  hashes[at] = hash;
  items[at] = item;
}

function resized<Item>({ hashes, items }: Slots<Item>, count: number): Slots<Item> {
  const slots = newSlots<Item>(count);
  for (let at = 0; at < hashes.length; at++)
    if (hashes[at] !== FREE) place(slots, hashes[at] as number, items[at]);
  return slots;
}

/** Frees a slot, and moves back each later key of its run that a probe would no longer reach. */
function vacate<Item>({ hashes, items }: Slots<Item>, slot: number): void {
  const mask = hashes.length - 1;
  let gap = slot;
  for (let at = (gap + 1) & mask; hashes[at] !== FREE; at = (at + 1) & mask) {
    const hash = hashes[at] as number;
    if (((at - hash) & mask) < ((at - gap) & mask)) continue;
    hashes[gap] = hash;
    items[gap] = items[at];
    gap = at;
  }
  hashes[gap] = FREE;
  items[gap] = undefined;
}
