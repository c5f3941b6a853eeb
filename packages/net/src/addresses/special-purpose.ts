import { withEmbeddedIPv4 } from './embedded-ipv4';
import { parseIPv6 } from './parse-address';
import { bigIntOfWords, type Words } from './words';

// What an address is for: the number of the first row of the table that has it. An enum's names would be bundled.
export const GLOBAL_ASSIGNMENT = 0;
export const LOOPBACK = 1;
export const PRIVATE = 2;
export const LINK_LOCAL = 3;
export const SHARED = 4;
export const DOCUMENTATION = 5;
export const MULTICAST = 6;
export const GLOBAL_UNICAST = 8;

/** IANA's IPv4 and IPv6 Special-Purpose Address Registries, with multicast and the ordinary unicast space. */
const TABLE = [
  // The protocol assignments that are globally reachable: anycast services, AMT, AS112, ORCHIDv2 and drone tags.
  '192.0.0.9/32 192.0.0.10/32 2001:1::1/128 2001:1::2/127 2001:3::/32 2001:4:112::/48 2001:20::/27',
  '127.0.0.0/8 ::1/128',
  '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 fc00::/7',
  '169.254.0.0/16 fe80::/10',
  '100.64.0.0/10',
  '192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/32 3fff::/20',
  '224.0.0.0/4 ff00::/8',
  // "This network", protocol assignments, 6to4 relays, benchmarking, reserved; protocol assignments with Teredo, 6to4.
  '0.0.0.0/8 192.0.0.0/24 192.88.99.0/24 198.18.0.0/15 240.0.0.0/4 2001::/23 2002::/16',
  // The rest of IPv4, IPv6's global unicast space, and NAT64. IPv6 in no row is local or not yet allocated.
  '0.0.0.0/0 2000::/3 64:ff9b::/96',
];

let ranges: (readonly [first: bigint, end: bigint])[][] | undefined;

function rangeOf(block: string): [first: bigint, end: bigint] {
  const [address, length] = block.split('/') as [string, string];
  const first = bigIntOfWords(parseIPv6(block.includes(':') ? address : `::ffff:${address}`) as Words);
  return [first, first + (1n << BigInt((block.includes(':') ? 128 : 32) - +length))];
}

/** The purpose of an address, or -1 for none, and that of each IPv4 address inside it. */
export function purposesOf(words: Words): number[] {
  return withEmbeddedIPv4(words).map((each) => {
    const value = bigIntOfWords(each);
    ranges ??= TABLE.map((row) => row.split(' ').map(rangeOf));
    return ranges.findIndex((row) => row.some((range) => value >= range[0] && value < range[1]));
  });
}
