import { checkInteger, describe, invalidType, invalidValue, wrongType } from '@psidium/internal';
import { InetAddress, isAddress, toAddress } from '../addresses/inet-address';
import { isIPv4, MAPPED_BITS } from '../addresses/words';
import { refusal } from '../fault';
import { bitsOfNetmask, parseBlock, roundingFault, type WrittenBlock } from './parse-block';

/** The address and the prefix in the arguments of `Cidr.containing`. Under `map`, the third is the array. */
export function readContaining(
  given: InetAddress | string,
  prefix: number | InetAddress | string | undefined,
  mapped: unknown,
): Pick<WrittenBlock, 'address' | 'bits'> {
  // Where texts have prefixes of their own, an index must not become the prefix length of one that lacks it.
  const isIndex = Array.isArray(mapped) && (hasPrefix(given) || mapped.some(hasPrefix));
  if (prefix !== undefined && !isIndex) {
    if (hasPrefix(given))
      throw refusal(
        'address',
        'an IP address',
        given,
        'it has a prefix length or a netmask, so pass no other',
      );
    const address = toAddress(given, 'address');
    return { address, bits: bitsOfPrefix(prefix, address) };
  }
  if (!hasPrefix(given)) {
    const address = describe(toAddress(given, 'address').toString());
    throw invalidType(
      `${address} needs a prefix length or a netmask, after a slash or as the second argument`,
    );
  }
  const written = parseBlock(given);
  const fault = typeof written === 'string' ? written : roundingFault(written);
  if (fault !== undefined)
    throw refusal('text', 'an IP address with a prefix length or a netmask', given, fault);
  return written as WrittenBlock;
}

function hasPrefix(value: unknown): value is `${string}/${string}` {
  return typeof value === 'string' && value.includes('/');
}

function bitsOfPrefix(prefix: number | InetAddress | string, address: InetAddress): number {
  if (typeof prefix === 'number') {
    const before = isIPv4(address) ? MAPPED_BITS : 0;
    checkInteger(prefix, 'prefixLength', 0, 128 - before);
    return prefix + before;
  }
  const netmask = isAddress(prefix) ? prefix : InetAddress.tryParse(prefix);
  if (!netmask) throw wrongType('prefixLength', 'a number, or else a netmask', prefix);
  const bits = bitsOfNetmask(netmask, address);
  if (typeof bits === 'string') throw invalidValue(`${bits}, got ${describe(netmask.toString())}`);
  return bits;
}
