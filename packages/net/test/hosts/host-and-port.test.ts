import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { text as readAll } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HostAndPort } from '../../src';

test.each([
  ['example.com:80', { host: 'example.com', port: 80 }],
  ['example.com:0', { host: 'example.com', port: 0 }],
  ['example.com:-0', { host: 'example.com', port: 0 }],
  ['example.com:', { host: 'example.com' }],
  ['[::1]:', { host: '::1' }],
  ['::1:80', { host: '::1:80' }],
  ['[fe80::1%eth0]:65535', { host: 'fe80::1%eth0', port: 65535 }],
])('%s spreads into %o', (text, fields) => {
  const parsed = HostAndPort.fromString(text);
  expect({ ...parsed }).toStrictEqual(fields);
  expect(parsed.hasPort()).toBe('port' in fields);
});

test('spreads into the options of listen and connect', async () => {
  const server = createServer((socket) => socket.end('hello'));
  await once(server.listen({ ...HostAndPort.fromString('127.0.0.1:0') }), 'listening');
  try {
    const { address, port } = server.address();
    expect(address).toBe('127.0.0.1');
    expect(await readAll(connect({ ...HostAndPort.fromParts(address, port) }))).toBe('hello');
  } finally {
    server.close();
  }
});

test.each([
  ['http://example.com:80', 'it is a URL'],
  [' example.com:80', 'got " example.com:80": it has whitespace'],
  ['example.com:80 ', 'it has whitespace'],
  ['example.com\n', 'got "example.com\\n": it has whitespace'],
  ['example.com\u00a0', 'it has whitespace'],
  ['example.com/path', 'it has a slash'],
  ['example\x7f.com', 'it has a control character'],
  ['example.com:70000', 'got "example.com:70000": the port must be an integer from 0 to 65535'],
  ['example.com:http', 'port must be an integer'],
  ['[example.com]:80', 'brackets are only for an IPv6 address'],
  ['[::1]80', 'only a colon and a port number may follow'],
  ['[::1', 'its opening bracket is never closed'],
])('refuses %j, and says why', (text, cause) => {
  expectRefusal(() => HostAndPort.fromString(text), 'ERR_INVALID_SYNTAX', cause);
});

test('a host on its own may have no port', () => {
  expectRefusal(() => HostAndPort.fromHost('example.com:0'), 'ERR_INVALID_SYNTAX', 'it has a port');
  expectRefusal(() => HostAndPort.fromParts('[::1]:80', 80), 'ERR_INVALID_SYNTAX', 'it has a port');
});

test('checks a port even where it is not needed', () => {
  const parsed = HostAndPort.fromString('example.com:80');
  for (const call of [
    (port) => HostAndPort.fromParts('example.com', port),
    (port) => parsed.withDefaultPort(port),
    (port) => parsed.getPortOrDefault(port),
  ]) {
    for (const port of [-2, 65536, 80.5, NaN])
      expectRefusal(() => call(port), 'ERR_INVALID_VALUE', /^port must be/);
    for (const port of ['80', undefined])
      expectRefusal(() => call(port), 'ERR_INVALID_TYPE', /^port must be/);
  }
  expectRefusal(() => parsed.withDefaultPort(-1), 'ERR_INVALID_VALUE', 'from 0 to 65535');
});

test('remembers that brackets were missing, though that is no part of its value', () => {
  const bare = HostAndPort.fromString('::1').withDefaultPort(80);
  expectRefusal(() => bare.requireBracketsForIPv6(), 'ERR_INVALID_STATE', 'must be in brackets, got "::1"');
  expect(HostAndPort.fromString('[::1]:80').requireBracketsForIPv6()).toEqual(bare);
});

test('whatever it prints is short enough to parse', () => {
  const longest = HostAndPort.fromParts(':'.repeat(1016), 65535);
  expect(HostAndPort.fromString(longest.toString())).toEqual(longest);
  expectRefusal(() => HostAndPort.fromHost(':'.repeat(1017)), 'ERR_LIMIT_EXCEEDED', 'too long');
});

test('cannot be changed', () => {
  expect(() => (HostAndPort.fromHost('example.com').port = 80)).toThrow(TypeError);
});
