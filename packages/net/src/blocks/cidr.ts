import {
  BY_FACTORY,
  checkByFactory,
  checkInteger,
  checkString,
  HASHED_AS,
  hasTag,
  Inspectable,
  invalidValue,
  wrongType,
} from '@psidium/internal';
import { InetAddress, isAddress, readAddress, toAddress } from '../addresses/inet-address';
import {
  bigIntOfWords,
  compareWords,
  fillAfter,
  isIPv4,
  MAPPED_BITS,
  sharedBits,
  wordsOfBigInt,
  type Words,
} from '../addresses/words';
import { refusal, unlessFault, type Fault } from '../fault';
import { readContaining } from './containing-arguments';
import { HAS_ZONE, hostBitsFault, parseBlock } from './parse-block';

/** A block, an address, or the text of either. */
export type CidrLike = Cidr | InetAddress | string;

/**
 * An immutable block of IPv4 or IPv6 addresses that share a prefix.
 *
 * The two versions never overlap. `::ffff:10.1.2.3` is an IPv4 address, so `10.0.0.0/8` contains it and `::/0` does
 * not; likewise `::ffff:10.0.0.0/104` is the block `10.0.0.0/8`.
 *
 * @example
 * const block = Cidr.fromString('10.0.0.0/8');
 * block.contains('10.1.2.3'); // true
 * block.last.toString(); // '10.255.255.255'
 */
export class Cidr extends Inspectable {
  /** @internal The first address. */ readonly start: InetAddress;
  /** @internal The length of the prefix out of 128 bits, for IPv4 too. */ readonly bits: number;

  private constructor(token: object, start: InetAddress, bits: number) {
    super();
    checkByFactory(token, 'Cidr.fromString');
    this.start = start;
    this.bits = bits;
  }

  /** @internal Unchecked: the block of `bits`, out of 128, that has this address. */
  static around(words: Words, bits: number): Cidr {
    return new Cidr(BY_FACTORY, InetAddress.ofWords(fillAfter(words, bits, 0)), bits);
  }

  /** @internal */
  static read(text: string, allowBareAddress: boolean): Cidr | Fault {
    const written = parseBlock(text);
    if (typeof written === 'string') return written;
    if (text.includes('%')) return HAS_ZONE;
    if (written.form === 'netmask') return 'it has a netmask; read that with Cidr.containing';
    if (written.form === 'bare' && !allowBareAddress)
      return 'it has no prefix length; a single address is /32 in IPv4 and /128 in IPv6';
    return (
      hostBitsFault(written, 'use Cidr.containing') ?? new Cidr(BY_FACTORY, written.address, written.bits)
    );
  }

  /**
   * Reads `address/length`. The address must be the block's first, since `10.1.2.3/8` may be a slip for `/32`: to
   * round down, use {@link containing}.
   *
   * @example
   * Cidr.fromString('2001:DB8::/32').toString(); // '2001:db8::/32'
   */
  static fromString(text: string): Cidr {
    checkString(text, 'text');
    const parsed = Cidr.read(text, false);
    if (typeof parsed === 'string') throw refusal('text', 'a CIDR block', text, parsed);
    return parsed;
  }

  /**
   * As {@link fromString}, but `undefined` for anything that it would refuse.
   *
   * @example
   * Cidr.tryParse('10.0.0.0/33'); // undefined
   */
  static tryParse(text: unknown): Cidr | undefined {
    return typeof text === 'string' ? unlessFault(Cidr.read(text, false)) : undefined;
  }

  /**
   * The block of an interface's address, written `address/length` or `address/netmask`. Bits past the prefix are
   * dropped, and so is a zone.
   *
   * @example
   * Cidr.containing('192.0.2.7/24').toString(); // '192.0.2.0/24'
   */
  static containing(text: string): Cidr;
  /**
   * The block of this prefix length, or this netmask, that has the address. Its zone is ignored.
   *
   * @example
   * Cidr.containing('10.1.2.3', 24).toString(); // '10.1.2.0/24'
   * Cidr.containing('10.1.2.3', '255.255.0.0').toString(); // '10.1.0.0/16'
   */
  static containing(address: InetAddress | string, prefix: number | InetAddress | string): Cidr;
  static containing(
    given: InetAddress | string,
    prefix?: number | InetAddress | string,
    mapped?: unknown,
  ): Cidr {
    const { address, bits } = readContaining(given, prefix, mapped);
    return Cidr.around(address, bits);
  }

  /**
   * The fewest blocks that hold exactly the addresses from `first` to `last`, both included, in order. Zones
   * are ignored.
   *
   * @example
   * Cidr.covering('10.0.0.1', '10.0.0.3').map(String); // ['10.0.0.1/32', '10.0.0.2/31']
   */
  static covering(first: InetAddress | string, last: InetAddress | string): Cidr[] {
    const from = toAddress(first, 'first');
    const to = toAddress(last, 'last');
    if (from.version !== to.version || compareWords(from, to) > 0) {
      const rule = from.version === to.version ? 'must not come after' : 'must be of the same IP version as';
      throw invalidValue(`first ${rule} last, got ${from.toString()} and ${to.toString()}`);
    }
    const blocks: Cidr[] = [];
    const end = bigIntOfWords(to) + 1n;
    for (let at = bigIntOfWords(from); at < end;) {
      let bits = 128;
      let size = 1n;
      for (; (at & size) === 0n && at + size * 2n <= end; size *= 2n) bits--;
      const block = Cidr.around(wordsOfBigInt(at), bits);
      if (block.version === from.version) blocks.push(block);
      at += size;
    }
    return blocks;
  }

  get version(): 4 | 6 {
    return this.start.version;
  }

  /** The number after the slash. */
  get prefixLength(): number {
    return this.bits - bitsBefore(this.start);
  }

  /** The first address. In IPv4 that is the network's own. */
  get first(): InetAddress {
    return this.start;
  }

  /** The last address. In IPv4 that is the broadcast address. */
  get last(): InetAddress {
    const last = fillAfter(this.start, this.bits, -1);
    // A few IPv6 blocks, such as ::/80, end in the mapped range, which is not theirs.
    return InetAddress.ofWords(isIPv4(last) === isIPv4(this.start) ? last : { ...last, word2: 0xfffe });
  }

  /** Two to the power of the bits after the prefix, even for an IPv6 block that surrounds the mapped range. */
  get size(): bigint {
    return 1n << BigInt(128 - this.bits);
  }

  /** Whether the block has this address, in any zone, or the whole of this block. Text that is neither is an error. */
  contains(other: CidrLike): boolean {
    return this.encloses(toProbe(other));
  }

  /** Whether any address is in both. */
  overlaps(other: CidrLike): boolean {
    const block = toProbe(other);
    return this.encloses(block) || block.encloses(this);
  }

  /**
   * The blocks of a longer prefix that make up this one, in order and made only as they are asked for.
   *
   * @example
   * [...Cidr.fromString('10.0.0.0/23').subnets(24)].map(String); // ['10.0.0.0/24', '10.0.1.0/24']
   */
  subnets(prefixLength: number): IterableIterator<Cidr> {
    checkInteger(prefixLength, 'prefixLength', this.prefixLength, 128 - bitsBefore(this.start));
    return subnetsOf(this, prefixLength + bitsBefore(this.start));
  }

  /** @internal */
  encloses({ start, bits }: Cidr): boolean {
    return (
      bits >= this.bits && sharedBits(this.start, start) >= this.bits && isIPv4(start) === isIPv4(this.start)
    );
  }

  /** By first address, IPv4 before IPv6, and then the larger block first. */
  compareTo(other: Cidr): number {
    if (!isCidr(other)) throw wrongType('other', 'a Cidr', other);
    return compareWords(this.start, other.start) || this.bits - other.bits;
  }

  equals(other: unknown): boolean {
    return isCidr(other) && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return (this.start.hashCode() * 31 + this.bits) | 0;
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return [this.start, this.bits];
  }

  /** `address/length`, with the address in canonical form. */
  override toString(): string {
    return `${this.start.toString()}/${this.prefixLength}`;
  }

  /** The same text as `toString()`, which {@link Cidr.fromString} reads. */
  toJSON(): string {
    return this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'Cidr';
  }
}

export function isCidr(value: unknown): value is Cidr {
  return hasTag(value, 'Cidr');
}

function bitsBefore(address: InetAddress): number {
  return isIPv4(address) ? MAPPED_BITS : 0;
}

function* subnetsOf(block: Cidr, bits: number): Generator<Cidr> {
  const step = 1n << BigInt(128 - bits);
  const start = bigIntOfWords(block.start);
  for (let at = start; at < start + block.size;) {
    const subnet = Cidr.around(wordsOfBigInt(at), bits);
    if (subnet.version === block.version) yield subnet;
    // An IPv6 block steps over the mapped range at once.
    at += subnet.version === block.version ? step : 1n << 32n;
  }
}

/** An argument as a block to put in a set. A zone is refused, since dropping it would let in more than was asked. */
export function toBlock(value: CidrLike, name: string): Cidr {
  if (isCidr(value)) return value;
  if (isAddress(value) && value.zone === undefined) return Cidr.around(value, 128);
  if (!isAddress(value) && typeof value !== 'string') {
    throw wrongType(name, 'a Cidr, an InetAddress or a string', value);
  }
  const text = value.toString();
  const parsed = Cidr.read(text, true);
  if (typeof parsed === 'string') throw refusal(name, 'an IP address or a CIDR block', text, parsed);
  return parsed;
}

/** An argument as a block to look for. A zone is ignored. */
export function toProbe(value: CidrLike): Cidr {
  const address = typeof value === 'string' ? readAddress(value) : value;
  return isAddress(address) ? Cidr.around(address, 128) : toBlock(value, 'other');
}
