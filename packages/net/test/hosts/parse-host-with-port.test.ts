import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HostAndPort, parseHostWithPort, tryParseHostWithPort } from '../../src';
import { address } from '../support/arbitraries';

test.each([
  ['2001:db8::7:4711', '2001:db8::7', 4711],
  ['[2001:db8::7]:4711', '2001:db8::7', 4711],
  [':::80', '::', 80],
  ['::ffff:192.0.2.1:54321', '::ffff:192.0.2.1', 54321],
  ['fe80::1%eth0:0', 'fe80::1%eth0', 0],
  ['example.com:443', 'example.com', 443],
])('%s is %s and %d', (text, host, port) => {
  expect({ ...parseHostWithPort(text).requireBracketsForIPv6() }).toStrictEqual({ host, port });
});

test('splits any address from any port', () => {
  fc.assert(
    fc.property(address.map(String), fc.nat(65535), (host, port) => {
      expect(tryParseHostWithPort(`${host}:${port}`)).toEqual(HostAndPort.fromParts(host, port));
    }),
  );
});

test.each([
  ['example.com', 'it has no port'],
  ['192.0.2.1:', 'it has no port'],
  ['[::1]', 'it has no port'],
  ['::1:', 'it has no port'],
  ['2001:db8::7', 'it has no port'],
  ['1:2:3:4:5:6:7:8', 'it has no port'],
  ['192.0.2.1:80:80', 'no IPv6 address'],
  ['::1:65536', 'from 0 to 65535'],
  ['::1:beef', 'a port number'],
  ['::1:80 ', 'whitespace'],
])('refuses %j, and says why', (text, cause) => {
  expectRefusal(() => parseHostWithPort(text), 'ERR_INVALID_SYNTAX', cause);
  expect(tryParseHostWithPort(text)).toBeUndefined();
});

test('refuses what is no text', () => {
  expectRefusal(() => parseHostWithPort(undefined), 'ERR_INVALID_TYPE', 'text must be a string');
  expect(tryParseHostWithPort(undefined)).toBeUndefined();
});
