import { readAddress, type InetAddress } from '../addresses/inet-address';
import { compareWords } from '../addresses/words';
import { Cidr } from '../blocks/cidr';
import { HAS_ZONE, hostBitsFault, parseBlock, roundingFault } from '../blocks/parse-block';
import type { Fault } from '../fault';
import { entryRefusal } from '../saved-text';

export const IS_NETMASK = 'it is a netmask; write the block as address/netmask or address/length';

/** The error for an entry of a list or a table. */
export function badEntry(line: number, text: string, fault: Fault): Error {
  return entryRefusal({ line, text, fault }, 'an IP address, a CIDR block or a range');
}

/** Whether an address is an IPv4 netmask of 8 to 31 bits, which would pass as an entry or as the end of a range. */
export function isNetmask({ version, word3 }: InetAddress): boolean {
  return version === 4 && isLowOnes(~word3);
}

/** As {@link isNetmask}, for the inverse that routers' access lists have. */
export function isWildcardMask({ version, word3 }: InetAddress): boolean {
  return version === 4 && isLowOnes(word3);
}

function isLowOnes(word: number): boolean {
  return word > 0 && word < 2 ** 24 && (word & (word + 1)) === 0;
}

/** Gathers the entries of a list or a table. Each `add…` gives a fault, or `undefined` if all is well. */
export class Entries {
  readonly #roundDown: boolean;
  readonly #blocks: Cidr[] = [];
  readonly #ranges: { first: InetAddress; last: InetAddress }[] = [];

  constructor(roundDown: boolean) {
    this.#roundDown = roundDown;
  }

  /** An address, `address/length`, `address/netmask` or `first-last`. */
  add(text: string): Fault | undefined {
    const dash = text.indexOf('-');
    if (dash > 0 && typeof readAddress(text.slice(0, dash)) !== 'string')
      return this.addRange(text.slice(0, dash), text.slice(dash + 1));
    const written = parseBlock(text);
    if (typeof written === 'string') return written;
    if (text.includes('%')) return HAS_ZONE;
    const fault = this.#roundDown
      ? roundingFault(written)
      : hostBitsFault(written, 'pass { roundDown: true }');
    if (fault === undefined) this.#blocks.push(Cidr.around(written.address, written.bits));
    return fault;
  }

  addRange(firstText: string, lastText: string): Fault | undefined {
    if (firstText.includes('%') || lastText.includes('%')) return HAS_ZONE;
    const first = readAddress(firstText);
    const last = readAddress(lastText);
    if (typeof first === 'string') return `the range's first address is bad: ${first}`;
    if (typeof last === 'string') return `the range's last address is bad: ${last}`;
    if (first.version !== last.version) return "the range's ends must be of the same IP version";
    if (compareWords(first, last) > 0) return "the range's first address comes after its last";
    if (isNetmask(last))
      return 'the range ends in a netmask; write a block as address/netmask or address/length';
    this.#ranges.push({ first, last });
    return undefined;
  }

  /** One range may take 254 blocks, so those that overlap are joined before they are cut up. */
  toBlocks(): Cidr[] {
    const joined: { first: InetAddress; last: InetAddress }[] = [];
    for (const range of this.#ranges.sort((a, b) => compareWords(a.first, b.first))) {
      const before = joined[joined.length - 1];
      if (!before || compareWords(before.last, range.first) < 0) joined.push(range);
      else if (compareWords(before.last, range.last) < 0) before.last = range.last;
    }
    return this.#blocks.concat(joined.flatMap(({ first, last }) => Cidr.covering(first, last)));
  }
}
