import {
  BY_FACTORY,
  checkByFactory,
  checkIterable,
  HASHED_AS,
  hasTag,
  Inspectable,
  type Bytes,
} from '@psidium/internal';
import { compareWords, fillAfter, type Words } from '../addresses/words';
import { toSavedText, trySavedText } from '../saved-text';
import { Cidr, toBlock, toProbe, type CidrLike } from '../blocks/cidr';
import { mergeBlocks } from './merge-blocks';
import { toListOptions, type CidrListOptions } from '../block-lists/list-options';
import { readList, tryReadList } from '../block-lists/read-list';

/**
 * An immutable set of IPv4 and IPv6 addresses, kept as the fewest blocks that hold them. Iterating gives those blocks
 * in order, IPv4 first.
 *
 * @example
 * const allowed = CidrSet.from(['10.0.0.0/8', '2001:db8::/32']).difference(['10.9.0.0/16']);
 * allowed.contains('::ffff:10.1.2.3'); // true
 */
export class CidrSet extends Inspectable implements Iterable<Cidr> {
  /** @internal Sorted, and merged as far as they can be. */ readonly merged: readonly Cidr[];

  private constructor(token: object, blocks: Cidr[]) {
    super();
    checkByFactory(token, 'CidrSet.from or fromText');
    this.merged = Object.freeze(mergeBlocks(blocks));
  }

  /**
   * The set of these blocks and addresses, or their text, which may overlap and come in any order. O(n log n).
   *
   * @example
   * CidrSet.from(['10.0.0.0/24', '10.0.1.0/24', '10.0.0.7']).toString(); // '10.0.0.0/23'
   */
  static from(blocks: Iterable<CidrLike>): CidrSet {
    return toSet(blocks, 'blocks');
  }

  /** @internal It takes over the array. */
  static ofBlocks(blocks: Cidr[]): CidrSet {
    return new CidrSet(BY_FACTORY, blocks);
  }

  /**
   * Reads a table's column, or a list that needs an option to say what it means.
   *
   * @example
   * CidrSet.fromText('Network;Office\n10.1.0.0/16;Oslo', { column: 'network' }).toString(); // '10.1.0.0/16'
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `texts.map(CidrSet.fromText)` must compile
  static fromText(text: string | Bytes, options: CidrListOptions | undefined): CidrSet;
  /**
   * Reads a list as people publish one: addresses, blocks and `first-last` ranges between line ends, commas, semicolons
   * or spaces, or in nginx's directives, with comments from `#` or `;`. Bytes may be UTF-8 or UTF-16. The first bad
   * entry is reported with its line number; none is ever skipped.
   *
   * @example
   * const allowed = CidrSet.fromText(await readFile('allow-list.txt'));
   */
  static fromText(text: string | Bytes): CidrSet;
  static fromText(text: string | Bytes, options?: CidrListOptions): CidrSet {
    const checked = toListOptions(options);
    return CidrSet.ofBlocks(readList(toSavedText(text), checked));
  }

  /** As {@link fromText} with options, but `undefined` for any `text` that it would refuse. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `texts.map(CidrSet.tryParse)` must compile
  static tryParse(text: unknown, options: CidrListOptions | undefined): CidrSet | undefined;
  /**
   * As {@link fromText}, but `undefined` for anything that it would refuse.
   *
   * @example
   * CidrSet.tryParse('10.0.0.0/8, oops'); // undefined
   */
  static tryParse(text: unknown): CidrSet | undefined;
  static tryParse(text: unknown, options?: CidrListOptions): CidrSet | undefined {
    const checked = toListOptions(options);
    const saved = trySavedText(text);
    const blocks = saved === undefined ? undefined : tryReadList(saved, checked);
    return blocks && CidrSet.ofBlocks(blocks);
  }

  isEmpty(): boolean {
    return this.merged.length === 0;
  }

  /**
   * Whether the set has this address, in any zone, or the whole of this block. Text that is neither is an error, so
   * that it passes neither an allow-list nor a deny-list. O(log n).
   */
  contains(other: CidrLike): boolean {
    return encloses(this.merged, toProbe(other));
  }

  /** Whether the set has any address of this block. O(log n). */
  overlaps(other: CidrLike): boolean {
    return overlaps(this.merged, toProbe(other));
  }

  /** The addresses in either. `other` is a set, or whatever {@link CidrSet.from} takes. */
  union(other: Iterable<CidrLike>): CidrSet {
    return CidrSet.ofBlocks(this.merged.concat(toSet(other, 'other').merged));
  }

  /** The addresses in both. */
  intersection(other: Iterable<CidrLike>): CidrSet {
    return CidrSet.ofBlocks(select(this.merged, toSet(other, 'other').merged, true));
  }

  /** The addresses in this set and not in `other`. */
  difference(other: Iterable<CidrLike>): CidrSet {
    return CidrSet.ofBlocks(select(this.merged, toSet(other, 'other').merged, false));
  }

  [Symbol.iterator](): IterableIterator<Cidr> {
    return this.merged.values();
  }

  /** Whether `other` is a set of the same addresses. */
  equals(other: unknown): boolean {
    return (
      isCidrSet(other) &&
      other.merged.length === this.merged.length &&
      other.merged.every((block, at) => block.equals(this.merged[at]))
    );
  }

  hashCode(): number {
    return this.merged.reduce((hash, block) => (hash * 31 + block.hashCode()) | 0, 1);
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return this.merged;
  }

  /** The blocks between commas, which {@link CidrSet.fromText} reads. */
  override toString(): string {
    return this.merged.join(', ');
  }

  /** The text of each block, which {@link CidrSet.from} reads. */
  toJSON(): string[] {
    return this.merged.map(String);
  }

  get [Symbol.toStringTag](): string {
    return 'CidrSet';
  }
}

function isCidrSet(value: unknown): value is CidrSet {
  return hasTag(value, 'CidrSet');
}

function toSet(blocks: Iterable<CidrLike>, name: string): CidrSet {
  if (isCidrSet(blocks)) return blocks;
  checkIterable(blocks, name);
  return CidrSet.ofBlocks(Array.from(blocks, (block, at) => toBlock(block, `${name}[${at}]`)));
}

/** How many of the blocks begin at or before an address. */
function countUpTo(merged: readonly Cidr[], address: Words): number {
  let low = 0;
  let high = merged.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareWords((merged[middle] as Cidr).start, address) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Merged blocks are as large as they can be, so a block that the set has is inside a single one.
function encloses(merged: readonly Cidr[], block: Cidr): boolean {
  const count = countUpTo(merged, block.start);
  return count > 0 && (merged[count - 1] as Cidr).encloses(block);
}

function overlaps(merged: readonly Cidr[], block: Cidr): boolean {
  const count = countUpTo(merged, block.start);
  return [merged[count - 1], merged[count]].some(
    (near) => near && (near.encloses(block) || block.encloses(near)),
  );
}

/** The parts of `blocks` that are inside `merged`, or outside it. A block that is partly both is halved. */
function select(blocks: readonly Cidr[], merged: readonly Cidr[], inside: boolean): Cidr[] {
  const selected: Cidr[] = [];
  const pending = [...blocks].reverse();
  for (let block = pending.pop(); block; block = pending.pop()) {
    const isInside = encloses(merged, block);
    if (isInside || !overlaps(merged, block)) {
      if (isInside === inside) selected.push(block);
      continue;
    }
    const high = Cidr.around(fillAfter(block.start, block.bits, -1), block.bits + 1);
    // The upper half of ::fffe:0:0/95 is the mapped range, and no part of an IPv6 block.
    if (high.version === block.version) pending.push(high);
    pending.push(Cidr.around(block.start, block.bits + 1));
  }
  return selected;
}
