import { inspect } from 'node:util';
import { HashSet } from '@psidium/internal';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { KetamaRing, RendezvousHash } from '../../src';

const rows = readAnswers('hashing-peers/libmemcached');

test.each(rows)(
  'it picks the server that libmemcached does, among $servers.length',
  ({ servers, owners }) => {
    const names = servers.map(([name]) => name);
    const ring = KetamaRing.from(servers);
    expect(owners.map((_, n) => names.indexOf(ring.serverFor(`clé:${n}`)))).toEqual(owners);
    expect(ring.serverFor(Buffer.from('clé:0'))).toBe(names[owners[0]]);
  },
);

test('the recorded answers hold a tie, which the order of the servers decides', () => {
  const [forward, backward] = rows.slice(-2);
  expect(forward.owners.some((owner, n) => owner === backward.owners[n])).toBe(true);
});

test('the default port may be left out', () => {
  const { servers, owners } = rows[1];
  const hosts = servers.map(([name]) => name.replace(':11211', ''));
  const ring = KetamaRing.from(hosts);
  expect(owners.map((_, n) => hosts.indexOf(ring.serverFor(`clé:${n}`)))).toEqual(owners);
  expectRefusal(() => KetamaRing.from(['a', 'a:11211']), 'ERR_INVALID_VALUE', 'twice');
});

test('a change gives a new ring, and keeps the order', () => {
  const ring = KetamaRing.from(['b', 'a']);
  expect(ring.withServer('c')).toEqual(KetamaRing.from(['b', 'a', 'c']));
  expect(ring.withServer('b:11211', 3)).toEqual(KetamaRing.from([['b:11211', 3], 'a']));
  expect(ring.withoutServer('b:11211').serverFor('key')).toBe('a');
  expect([ring.size, ...ring.servers()]).toEqual([2, ['b', 1], ['a', 1]]);
});

test('it is a value', () => {
  const ring = KetamaRing.from(['a', ['b', 2]]);
  const copy = KetamaRing.from(JSON.parse(JSON.stringify(ring)));
  expect([copy.equals(ring), copy.hashCode()]).toEqual([true, ring.hashCode()]);
  for (const other of [
    ring.withServer('b'),
    KetamaRing.from([['b', 2], 'a']),
    RendezvousHash.from(ring.servers()),
  ]) {
    expect(ring.equals(other)).toBe(false);
    expect(ring).not.toEqual(other);
  }
  expect(new HashSet([ring, copy, ring.withServer('b')]).size).toBe(2);
  expect(inspect(ring)).toBe("KetamaRing [ [ 'a', 1 ], [ 'b', 2 ] ]");
});

test('it refuses servers that libmemcached could not have', () => {
  for (const name of ['', 'a,b', ' a', 'a:11211:2'])
    expectRefusal(() => KetamaRing.from([name]), 'ERR_INVALID_SYNTAX', 'host:port');
  for (const name of [
    'memcached://a:11211',
    '/run/memcached.sock',
    'a:',
    ':1',
    'a:x',
    'a:0',
    'a:011211',
    'a:65536',
  ])
    expectRefusal(() => KetamaRing.from(['b']).withServer(name), 'ERR_INVALID_SYNTAX', 'host:port');
  expect(KetamaRing.from(['a:1', 'a:65535', '::1', '2001:db8::1:11212']).size).toBe(4);
  for (const weight of [0, 1.5, 2 ** 32])
    expectRefusal(() => KetamaRing.from([['a', weight]]), 'ERR_INVALID_VALUE', 'the weight of "a"');
  expectRefusal(() => KetamaRing.from([]), 'ERR_INVALID_VALUE', 'must not be empty');
  expectRefusal(() => KetamaRing.from(['a']).serverFor(7), 'ERR_INVALID_TYPE', 'key must be');
  expectRefusal(
    () => KetamaRing.from(Array.from({ length: 65_537 }, (_, n) => `h${n}`)),
    'ERR_LIMIT_EXCEEDED',
    '65536',
  );
});
