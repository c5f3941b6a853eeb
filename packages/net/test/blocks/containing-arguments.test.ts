import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Cidr, InetAddress } from '../../src';

test.each([
  ['192.0.2.7/24', '192.0.2.0/24'],
  ['192.0.2.7/255.255.255.0', '192.0.2.0/24'],
  ['127.0.0.1/8', '127.0.0.0/8'],
  ['::1/128', '::1/128'],
  ['fe80::42:acff:fe11:2/64', 'fe80::/64'],
  ['fe80::1%eth0/64', 'fe80::/64'],
  ['::ffff:10.1.2.3/104', '10.0.0.0/8'],
  ['::ffff:10.1.2.3/255.0.0.0', '10.0.0.0/8'],
])('%s is in %s', (text, block) => {
  expect(Cidr.containing(text)).toEqual(Cidr.fromString(block));
});

test.each([
  ['203.0.113.255', 32, InetAddress.fromIPv4BigInteger],
  ['2001:db8:ffff::ffff', 128, InetAddress.fromIPv6BigInteger],
])('each netmask of %s is its prefix length', (address, width, fromNumber) => {
  for (let length = 0; length <= width; length++) {
    const netmask = fromNumber(2n ** BigInt(width) - 2n ** BigInt(width - length));
    const block = Cidr.containing(address, length);
    expect(Cidr.containing(`${address}/${netmask}`)).toEqual(block);
    expect(Cidr.containing(address, netmask)).toEqual(block);
    expect(Cidr.containing(address, String(netmask))).toEqual(block);
  }
});

test("map's index is no prefix length for texts that have their own", () => {
  expect(['192.0.2.7/24', '10.1.2.3/8'].map(Cidr.containing).join()).toBe('192.0.2.0/24,10.0.0.0/8');
  expectRefusal(
    () => ['10.1.2.3', '192.0.2.7/24'].map(Cidr.containing),
    'ERR_INVALID_TYPE',
    'needs a prefix length',
  );
});

test.each([
  [['10.1.2.3'], 'ERR_INVALID_TYPE', '"10.1.2.3" needs a prefix length or a netmask'],
  [[null], 'ERR_INVALID_TYPE', 'address must be'],
  [['10.1.2.3/33'], 'ERR_INVALID_SYNTAX', 'from 0 to 32'],
  [['10.1.2.3/255.0.255.0'], 'ERR_INVALID_SYNTAX', 'ones and then zeros'],
  [['::1/ffff:fffe:ffff::'], 'ERR_INVALID_SYNTAX', 'ones and then zeros'],
  [['::1/255.0.0.0'], 'ERR_INVALID_SYNTAX', 'same IP version'],
  [['::ffff:10.1.2.3/64'], 'ERR_INVALID_SYNTAX', 'from 96 to 128'],
  [['10.1.2.3/24', 16], 'ERR_INVALID_SYNTAX', 'pass no other'],
  [['10.1.2.3', '0.0.0.255'], 'ERR_INVALID_VALUE', 'invert a wildcard mask'],
  [['10.1.2.3', '24'], 'ERR_INVALID_TYPE', 'prefixLength must be a number'],
])('refuses %j', (args, code, message) => {
  expectRefusal(() => Cidr.containing(...args), code, message);
});
