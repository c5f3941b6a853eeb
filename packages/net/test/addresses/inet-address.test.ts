import { isIP } from 'node:net';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { InetAddress } from '../../src';
import { address, anyText, ipv6 } from '../support/arbitraries';

const { forString, forUriString } = InetAddress;

describe('text', () => {
  test.each([
    ['1.2.3', 'IPv4 must have 4 numbers'],
    ['77', 'IPv4 must have 4 numbers'],
    ['1..2.3', 'IPv4 must have 4 numbers'],
    ['010.1.1.1', 'text must be an IP address, got "010.1.1.1": a number has a leading zero'],
    ['::ffff:1.2.3.04', 'a number has a leading zero'],
    ['1.2.3.256', 'it has a number over 255'],
    ['1.2.1000.4', 'it has a number over 255'],
    ['1.2.3.4.', 'IPv4 must have 4 numbers'],
    ['0x7f.0.0.1', 'only digits and dots'],
    ['١.٢.٣.٤', 'only digits and dots'],
    ['::１', 'only hexadecimal digits and colons'],
    ['1.2.3.4%eth0', 'only digits and dots'],
    ['[::1]', 'it is in brackets; leave them out, or read the host of a URI with InetAddress.forUriString'],
    ['192.0.2.1:80', 'it has a port; split that off with HostAndPort.fromString'],
    ['[::1]:80', 'it has a port; split that off with HostAndPort.fromString'],
    ['db.example.com:5432', 'it has a port; split that off with HostAndPort.fromString'],
    ['localhost', 'it is a name, and nothing is looked up; read a name with InternetDomainName.from'],
    ['192.0.2.0/24', 'it has a prefix length; read a block with Cidr.fromString'],
    ['192.0.2.0/255.255.255.0', 'it has a netmask'],
    ['[192.0.2.1]', 'brackets are only for an IPv6 address'],
    ['2001:db8::/32', 'it has a prefix length; read a block with Cidr.fromString'],
    ['1.2.3.4 ', 'it has whitespace'],
    ['http://1.2.3.4', 'it is a URL'],
    ['1:2:3', 'IPv6 must have 8 groups'],
    ['1::2::3', 'or fewer and one "::"'],
    ['::12345', '1 to 4 hexadecimal digits'],
    [':1::', '1 to 4 hexadecimal digits'],
    ['fe80::1%', 'a zone must be 1 to 64 letters'],
    ['fe80::1%a%b', 'a zone must be 1 to 64 letters'],
    [`fe80::1%${'z'.repeat(65)}`, 'a zone must be 1 to 64 letters'],
    ['fe80:1%eth0', 'IPv6 must have 8 groups'],
  ])('refuses %j, and says why', (text, cause) => {
    expectRefusal(() => forString(text), 'ERR_INVALID_SYNTAX', cause);
  });

  test("agrees with Node's isIP", () => {
    const agree = (text) => {
      // Node has no "_" or "~" in a zone, and calls a mapped address IPv6.
      if (/%.*[_~]/.test(text)) return;
      const version = InetAddress.isMappedIPv4Address(text) ? 6 : (InetAddress.tryParse(text)?.version ?? 0);
      expect(version, text).toBe(isIP(text));
    };
    for (const { text } of readAnswers('net/address-text'))
      for (const zone of ['', '%en0.1']) agree(text + zone);
    fc.assert(fc.property(anyText, agree), { numRuns: 5000 });
  });

  test('accepts exactly the characters that Node does', () => {
    for (let code = 0; code < 0x300; code++) {
      for (const text of ['1.2.3.?', '1.2?3.4', '::?', '1?:2'].map((form) =>
        form.replace('?', () => String.fromCharCode(code)),
      )) {
        expect(InetAddress.isInetAddress(text), text).toBe(isIP(text) !== 0);
      }
    }
  });

  test('prints IPv6 as URL does', () => {
    fc.assert(
      fc.property(ipv6, (value) => {
        fc.pre(value.version === 6);
        const full = Buffer.from(value.toBytes()).toString('hex').match(/.{4}/g).join(':');
        expect(value.toUriString()).toBe(new URL(`http://[${full}]`).hostname);
      }),
      { numRuns: 1000 },
    );
  });

  test('a URI has IPv6 in brackets, and nothing else', () => {
    for (const text of ['::1', '[1.2.3.4]', '[::1]:80']) {
      expectRefusal(() => forUriString(text), 'ERR_INVALID_SYNTAX', /brackets|it has a port/);
    }
    expectRefusal(() => forUriString(':'.repeat(1025)), 'ERR_LIMIT_EXCEEDED', 'too long');
  });

  test.each(['forUriString', 'isInetAddress', 'isUriInetAddress', 'isMappedIPv4Address'])(
    '%s needs text',
    (name) => {
      expectRefusal(() => InetAddress[name](null), 'ERR_INVALID_TYPE', 'text must be a string, got null');
    },
  );
});

describe('zones', () => {
  test.each(['wlan0', '3', 'Br-lan_0.1', '25', '251', 'z'.repeat(64)])('%s is kept as text', (zone) => {
    const zoned = forString(`FE80::1%${zone}`);
    expect([zoned.zone, zoned.toString(), zoned.toUriString()]).toEqual([
      zone,
      `fe80::1%${zone}`,
      `[fe80::1%25${zone}]`,
    ]);
    expect(forUriString(zoned.toUriString())).toEqual(zoned);
    expect(zoned.increment().toString()).toBe(`fe80::2%${zone}`);
  });

  test('a URI may leave the percent sign bare', () => {
    expect([forUriString('[fe80::1%eth0]').zone, forUriString('[fe80::1%25]').zone]).toEqual(['eth0', '25']);
  });

  test('IPv4 has none, even when mapped', () => {
    expect(forString('::ffff:102:304%eth0')).toEqual(forString('1.2.3.4'));
    expect(forString('1.2.3.4').zone).toBeUndefined();
  });
});

describe('bytes and numbers', () => {
  test('every form round-trips', () => {
    fc.assert(
      fc.property(address, (value) => {
        expect(forString(value.toString())).toEqual(value);
        expect(forUriString(value.toUriString())).toEqual(value);
        expect(InetAddress.fromBytes(value.toBytes())).toEqual(value);
        expect(InetAddress[`fromIPv${value.version}BigInteger`](value.toBigInteger())).toEqual(value);
      }),
      { numRuns: 500 },
    );
  });

  test('a mapped address is IPv4, however it is made', () => {
    const expected = forString('1.2.3.4');
    expect(InetAddress.fromIPv6BigInteger(0xffff01020304n)).toEqual(expected);
    expect(InetAddress.fromBytes(Buffer.from('ffff01020304'.padStart(32, '0'), 'hex'))).toEqual(expected);
  });

  test('takes any view of bytes, and a safe integer', () => {
    const view = new DataView(Uint8Array.of(9, 1, 2, 3, 4, 9).buffer, 1, 4);
    expect(InetAddress.fromBytes(view).toString()).toBe('1.2.3.4');
    expect(InetAddress.fromIPv4BigInteger(2 ** 32 - 1).toString()).toBe('255.255.255.255');
    expect(InetAddress.fromIPv6BigInteger(1).toString()).toBe('::1');
  });

  test('refuses what is no address', () => {
    const { fromBytes, fromIPv4BigInteger, fromIPv6BigInteger } = InetAddress;
    expectRefusal(() => fromBytes(new Uint8Array(5)), 'ERR_INVALID_VALUE', 'must be 4 or 16 bytes, got 5');
    expectRefusal(() => fromBytes([1, 2, 3, 4]), 'ERR_INVALID_TYPE', 'bytes must be bytes');
    expectRefusal(
      () => fromIPv4BigInteger(2n ** 32n),
      'ERR_INVALID_VALUE',
      '32 unsigned bits, got 4294967296n',
    );
    expectRefusal(() => fromIPv4BigInteger(-1), 'ERR_INVALID_VALUE', '32 unsigned bits');
    expectRefusal(() => fromIPv6BigInteger(2n ** 128n), 'ERR_INVALID_VALUE', '128 unsigned bits');
    for (const value of [2 ** 53, 1.5, NaN, '1', undefined]) {
      const code = typeof value === 'number' ? 'ERR_INVALID_VALUE' : 'ERR_INVALID_TYPE';
      expectRefusal(() => fromIPv6BigInteger(value), code, 'value must be a bigint or a safe integer');
    }
  });

  test('does not wrap around', () => {
    expectRefusal(
      () => forString('255.255.255.255').increment(),
      'ERR_INVALID_VALUE',
      '255.255.255.255 is the last address',
    );
    expectRefusal(() => forString('::').decrement(), 'ERR_INVALID_VALUE', ':: is the first address');
  });
});

describe('order', () => {
  test('is by version and then by bytes', () => {
    fc.assert(
      fc.property(address, address, (a, b) => {
        const expected = a.version - b.version || Buffer.compare(a.toBytes(), b.toBytes());
        expect(Math.sign(a.compareTo(b))).toBe(Math.sign(expected));
      }),
      { numRuns: 1000 },
    );
  });

  test('ends with the zone', () => {
    const sorted = ['9.0.0.0', '200.0.0.0', '::', 'fe80::1', 'fe80::1%a', 'fe80::1%b', 'fe80::2'];
    const shuffled = [4, 6, 0, 5, 2, 3, 1].map((at) => forString(sorted[at]));
    expect(shuffled.sort((a, b) => a.compareTo(b)).map(String)).toEqual(sorted);
    expectRefusal(() => shuffled[0].compareTo('::1'), 'ERR_INVALID_TYPE', 'other must be an InetAddress');
  });
});

test('the test for IPv4 agrees with Node on each number in each place', () => {
  const numbers = [...Array.from({ length: 300 }, (_, at) => `${at}`), '', '00', '01', '012', '1000', '1\n'];
  for (const text of numbers.flatMap((number) =>
    [0, 1, 2, 3].map((at) => [1, 2, 3, 4].with(at, number).join('.')),
  ))
    expect([InetAddress.isInetAddress(text), !!InetAddress.tryParse(text)], text).toEqual([
      isIP(text) > 0,
      isIP(text) > 0,
    ]);
});
