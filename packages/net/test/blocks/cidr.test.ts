import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Cidr, InetAddress } from '../../src';
import { address, block, ipv4, widthOf } from '../support/arbitraries';

const { fromString, containing, covering } = Cidr;
const rangeOf = ({ first, last }) => [first.toBigInteger(), last.toBigInteger()];

test.each([
  ['10.0.0.0/8', 4, 8, '10.0.0.0', '10.255.255.255', 2n ** 24n],
  ['0.0.0.0/0', 4, 0, '0.0.0.0', '255.255.255.255', 2n ** 32n],
  ['1.2.3.4/32', 4, 32, '1.2.3.4', '1.2.3.4', 1n],
  ['::ffff:0:0/96', 4, 0, '0.0.0.0', '255.255.255.255', 2n ** 32n],
  ['2001:DB8::/33', 6, 33, '2001:db8::', '2001:db8:7fff:ffff:ffff:ffff:ffff:ffff', 2n ** 95n],
  ['::/0', 6, 0, '::', 'ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff', 2n ** 128n],
])('%s has its version, length, ends and size', (text, ...expected) => {
  const { version, prefixLength, first, last, size } = fromString(text);
  expect([version, prefixLength, String(first), String(last), size]).toEqual(expected);
});

test.each([
  [
    '10.1.2.3/8',
    'bits set past its prefix; the block begins at 10.0.0.0; to round down to that, use Cidr.containing',
  ],
  ['::ffff:10.0.0.0/8', 'bits set past its prefix'],
  ['10.0.0.0', 'it has no prefix length'],
  ['10.0.0.0/', 'from 0 to 32'],
  ['10.0.0.0/33', 'from 0 to 32'],
  ['10.0.0.0/+8', 'from 0 to 32'],
  ['10.0.0.0/8/8', 'from 0 to 32'],
  ['10.0.0.0/255.0.0.0', 'it has a netmask; read that with Cidr.containing'],
  ['::/129', 'from 0 to 128'],
  ['10.0.0.0/08', 'leading zero'],
  ['010.0.0.0/8', 'leading zero'],
  ['10/8', '4 numbers'],
  ['fe80::%eth0/64', 'a block has no zone'],
  ['10.0.0.0/8 ', 'whitespace'],
])('refuses %j, and says why', (text, cause) => {
  expectRefusal(() => fromString(text), 'ERR_INVALID_SYNTAX', cause);
});

test('containing rounds down as arithmetic does', () => {
  fc.assert(
    fc.property(address, fc.nat(128), (inside, anyLength) => {
      const length = anyLength % (widthOf(inside) + 1);
      const size = 2n ** BigInt(widthOf(inside) - length);
      const made = containing(inside, length);
      expect([made.first.toBigInteger(), made.size]).toEqual([(inside.toBigInteger() / size) * size, size]);
      expect([inside, made.first, made.last].every((each) => made.contains(each))).toBe(true);
      expect(fromString(String(made))).toEqual(made);
    }),
    { numRuns: 1000 },
  );
});

test('contains, overlaps and compareTo agree with the ranges of numbers', () => {
  fc.assert(
    fc.property(block, block, (a, b) => {
      const [[aFirst, aLast], [bFirst, bLast]] = [rangeOf(a), rangeOf(b)];
      const alike = a.version === b.version;
      expect(a.contains(b)).toBe(alike && aFirst <= bFirst && bLast <= aLast);
      expect(a.overlaps(String(b))).toBe(alike && aFirst <= bLast && bFirst <= aLast);
      const order = a.version - b.version || Number(aFirst - bFirst) || Number(b.size - a.size);
      expect(Math.sign(a.compareTo(b))).toBe(Math.sign(order));
    }),
    { numRuns: 2000 },
  );
});

test('looks for an address in any zone, and refuses what is not one', () => {
  const linkLocal = fromString('fe80::/10');
  expect(linkLocal.contains('fe80::1%eth0')).toBe(true);
  expect(linkLocal.contains(InetAddress.forString('fe80::1%eth0'))).toBe(true);
  expectRefusal(
    () => linkLocal.contains('example.com'),
    'ERR_INVALID_SYNTAX',
    'other must be an IP address or',
  );
  expectRefusal(
    () => linkLocal.overlaps(undefined),
    'ERR_INVALID_TYPE',
    'other must be a Cidr, an InetAddress or',
  );
  expectRefusal(() => linkLocal.compareTo('fe80::/10'), 'ERR_INVALID_TYPE', 'other must be a Cidr');
});

test('subnets come in order, and only as they are asked for', () => {
  const parent = fromString('10.0.0.0/23');
  expect([...parent.subnets(25)].join()).toBe('10.0.0.0/25,10.0.0.128/25,10.0.1.0/25,10.0.1.128/25');
  expect([...parent.subnets(23)]).toEqual([parent]);
  expect([...fromString('0.0.0.0/0').subnets(1)].join()).toBe('0.0.0.0/1,128.0.0.0/1');
  const [first, second] = fromString('::/0').subnets(128);
  expect(`${first} ${second}`).toBe('::/128 ::1/128');
  for (const length of [22, 33])
    expectRefusal(() => parent.subnets(length), 'ERR_INVALID_VALUE', 'from 23 to 32');
});

test('covering tiles a range with blocks of which no two could be one', () => {
  fc.assert(
    fc.property(fc.oneof(fc.tuple(ipv4, ipv4), fc.tuple(address, address)), (ends) => {
      const [first, last] = ends.sort((a, b) => a.compareTo(b));
      // The mapped range has tests of its own.
      fc.pre(first.version === last.version && !fromString('::/80').contains(first));
      let next = first.toBigInteger();
      for (const each of covering(first, last)) {
        expect(each.first.toBigInteger()).toBe(next);
        next += each.size;
        if (each.prefixLength === 0) continue;
        const [parentFirst, parentLast] = rangeOf(containing(each.first, each.prefixLength - 1));
        expect(parentFirst < first.toBigInteger() || parentLast > last.toBigInteger()).toBe(true);
      }
      expect(next).toBe(last.toBigInteger() + 1n);
    }),
  );
  expect(covering('0.0.0.0', '255.255.255.255').join()).toBe('0.0.0.0/0');
  expect(covering('::', fromString('::/0').last).join()).toBe('::/0');
  expect(covering('::1', '::1').join()).toBe('::1/128');
});

test('containing and covering check their arguments', () => {
  expectRefusal(
    () => containing('1.2.3.4', 33),
    'ERR_INVALID_VALUE',
    'prefixLength must be an integer from 0 to 32',
  );
  expectRefusal(() => containing('1.2.3', 8), 'ERR_INVALID_SYNTAX', 'address must be an IP address');
  expectRefusal(() => covering('::1', 2), 'ERR_INVALID_TYPE', 'last must be an InetAddress or a string');
  expectRefusal(
    () => covering('::2', '::1'),
    'ERR_INVALID_VALUE',
    'first must not come after last, got ::2 and ::1',
  );
  expectRefusal(() => covering('1.2.3.4', '::1'), 'ERR_INVALID_VALUE', 'same IP version');
});

describe('the mapped range belongs to IPv4', () => {
  test('so an IPv4 block has it, and no IPv6 block does', () => {
    expect(fromString('10.0.0.0/8').contains('::ffff:10.1.2.3')).toBe(true);
    expect(fromString('10.0.0.0/8').contains('::10.1.2.3')).toBe(false);
    expect(fromString('::/0').contains('::ffff:10.1.2.3')).toBe(false);
    expect(fromString('::/0').overlaps('0.0.0.0/0')).toBe(false);
  });

  test('and nothing made from an IPv6 block is IPv4', () => {
    const around = fromString('::fffe:0:0/95');
    expect(String(around.last)).toBe('::fffe:ffff:ffff');
    expect([...around.subnets(97)].join()).toBe('::fffe:0:0/97,::fffe:8000:0/97');
    expect(covering('::fffe:ffff:ffff', '::1:0:0:0').join()).toBe('::fffe:ffff:ffff/128,::1:0:0:0/128');
    expect([...fromString('::/79').subnets(96)].slice(0xfffe, 0x10000).join()).toBe(
      '::fffe:0:0/96,::1:0:0:0/96',
    );
  });
});
