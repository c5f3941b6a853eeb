import { formatAddress } from '../addresses/format-address';
import { readAddress, type InetAddress } from '../addresses/inet-address';
import { mistakenKind } from '../addresses/mistaken-kind';
import { fillAfter, isIPv4, listWords, MAPPED_BITS, sharedBits, type Words } from '../addresses/words';
import { MAX_TEXT_LENGTH, TOO_LONG, type Fault } from '../fault';

export const HAS_ZONE = 'a block has no zone; leave out the "%" and what follows it';

/** A block as it was written. Each caller decides which of these forms it takes. */
export interface WrittenBlock {
  /** It may have bits set past the prefix. */
  readonly address: InetAddress;
  /** The length of the prefix out of 128 bits, for IPv4 too. */
  readonly bits: number;
  readonly form: 'bare' | 'length' | 'netmask';
}

/** Reads `address`, `address/length` or `address/netmask`. */
export function parseBlock(text: string): WrittenBlock | Fault {
  if (text.length > MAX_TEXT_LENGTH) return TOO_LONG;
  const slash = text.indexOf('/');
  const addressText = slash < 0 ? text : text.slice(0, slash);
  const address = readAddress(addressText);
  if (typeof address === 'string') return slash < 0 ? (mistakenKind(text) ?? address) : address;
  if (slash < 0) return { address, bits: 128, form: 'bare' };

  const suffix = text.slice(slash + 1);
  if (suffix.includes('%')) return HAS_ZONE;
  const netmask = /[.:]/.test(suffix) ? readAddress(suffix) : undefined;
  const isNetmask = typeof netmask === 'object';
  const bits = isNetmask ? bitsOfNetmask(netmask, address) : bitsOfLength(suffix, addressText.includes(':'));
  return typeof bits === 'string' ? bits : { address, bits, form: isNetmask ? 'netmask' : 'length' };
}

function bitsOfLength(length: string, isWrittenAsIPv6: boolean): number | Fault {
  if (/^0\d/.test(length)) return 'the prefix length has a leading zero';
  const bits = +length + (isWrittenAsIPv6 ? 0 : MAPPED_BITS);
  if (/^\d+$/.test(length) && bits <= 128) return bits;
  return `the prefix length must be a number from 0 to ${isWrittenAsIPv6 ? 128 : 32}`;
}

/** The length, out of 128 bits, of the prefix that a netmask gives to an address. */
export function bitsOfNetmask(netmask: InetAddress, address: InetAddress): number | Fault {
  if (netmask.version !== address.version) return 'the netmask must be of the same IP version as the address';
  const mask = isIPv4(netmask) ? { word0: -1, word1: -1, word2: -1, word3: netmask.word3 } : netmask;
  const bits = listWords(mask).reduce((ones, word) => ones + Math.clz32(~word), 0);
  return startsBlock(mask, bits)
    ? bits
    : 'a netmask must be ones and then zeros, as 255.255.255.0 is; invert a wildcard mask first';
}

/** Whether no bit is set past the first `bits`. */
function startsBlock(address: Words, bits: number): boolean {
  return sharedBits(fillAfter(address, bits, 0), address) === 128;
}

/** Why a block cannot be taken as it is written, if it has bits set past its prefix. `remedy` says what rounds down. */
export function hostBitsFault({ address, bits }: WrittenBlock, remedy: string): Fault | undefined {
  if (startsBlock(address, bits)) return undefined;
  const first = formatAddress(fillAfter(address, bits, 0));
  return `it has bits set past its prefix; the block begins at ${first}; to round down to that, ${remedy}`;
}

/** Why a block cannot be rounded down, if that would give an IPv6 block for an IPv4 address. */
export function roundingFault({ address, bits }: WrittenBlock): Fault | undefined {
  return isIPv4(address) && bits < MAPPED_BITS
    ? 'an IPv4 address in mapped form needs a prefix length from 96 to 128'
    : undefined;
}
