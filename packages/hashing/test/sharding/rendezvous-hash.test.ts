import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { RendezvousHash } from '../../src';

const keys = Array.from({ length: 100 }, (_, n) => `key-${n}`);
const weight = fc.double({ min: 0.1, max: 10, noNaN: true });
const servers = fc.uniqueArray(fc.tuple(fc.string(), weight), { minLength: 2, selector: ([name]) => name });

test('ranks servers as the Java method does', () => {
  for (const row of readAnswers('hashing/rendezvous')) {
    const cluster = RendezvousHash.from(row.servers.toReversed());
    expect(cluster.serversFor(row.key)).toEqual(row.ranking);
    expect(cluster.serversFor(row.key, 2)).toEqual(row.ranking.slice(0, 2));
    expect(cluster.serverFor(row.key)).toBe(row.ranking[0]);
  }
});

test('when any server leaves, only its keys move, each to its second choice', () => {
  fc.assert(
    fc.property(servers, (list) => {
      const [[leaver]] = list;
      const before = RendezvousHash.from(list);
      const after = before.withoutServer(leaver);
      for (const key of keys) {
        expect(after.serverFor(key)).toBe(
          before.serversFor(key, 2)[before.serverFor(key) === leaver ? 1 : 0],
        );
      }
    }),
    { numRuns: 30 },
  );
});

test('when a server joins or changes weight, no key moves between the others', () => {
  fc.assert(
    fc.property(servers, fc.boolean(), weight, (list, joins, newWeight) => {
      const name = joins ? 'a newcomer to the cluster' : list[0][0];
      const before = RendezvousHash.from(list);
      const after = before.withServer(name, newWeight);
      expect(after.servers()).toEqual(new Map([...list, [name, newWeight]]));
      for (const key of keys) {
        if (before.serverFor(key) !== name)
          expect([before.serverFor(key), name]).toContain(after.serverFor(key));
      }
    }),
    { numRuns: 30 },
  );
});

test('shares follow the weights', () => {
  const cluster = RendezvousHash.from(['a', ['b', 3], ['c', 6]]);
  const share = { a: 0, b: 0, c: 0 };
  for (let n = 0; n < 50_000; n++) share[cluster.serverFor(`key-${n}`)] += 1 / 50_000;
  expect(share).toEqual({ a: expect.closeTo(0.1, 2), b: expect.closeTo(0.3, 2), c: expect.closeTo(0.6, 2) });
});

test('a key may be bytes', () => {
  const cluster = RendezvousHash.from(keys);
  expect(cluster.serversFor(Buffer.from('clé'))).toEqual(cluster.serversFor('clé'));
});

test('it is a value', () => {
  const cluster = RendezvousHash.from(
    new Map([
      ['b', 2],
      ['a', 1],
    ]),
  );
  cluster.servers().clear();
  cluster.toJSON()[0][1] = 9;
  const same = RendezvousHash.from(JSON.parse(JSON.stringify(cluster)));
  expect([cluster.size, JSON.stringify(cluster)]).toEqual([2, '[["a",1],["b",2]]']);
  expect(inspect(cluster)).toBe("RendezvousHash [ [ 'a', 1 ], [ 'b', 2 ] ]");
  expect([same, same.equals(cluster), same.hashCode()]).toEqual([cluster, true, cluster.hashCode()]);
  for (const other of [
    cluster.withServer('b'),
    cluster.withServer('c'),
    RendezvousHash.from(['a', ['c', 2]]),
    null,
  ]) {
    expect(cluster.equals(other)).toBe(false);
    expect(cluster).not.toEqual(other);
  }
});

test('refuses a bad list or change by name', () => {
  const one = RendezvousHash.from(['a']);
  expectRefusal(() => RendezvousHash.from([]), 'ERR_INVALID_VALUE', 'must not be empty');
  expectRefusal(() => RendezvousHash.from('abc'), 'ERR_INVALID_TYPE', 'servers must be an iterable');
  expectRefusal(() => RendezvousHash.from(['a', ['a', 2]]), 'ERR_INVALID_VALUE', 'has "a" twice');
  expectRefusal(
    () => RendezvousHash.from(['a', { name: 'b' }]),
    'ERR_INVALID_TYPE',
    'servers[1] must be a name or',
  );
  expectRefusal(() => RendezvousHash.from([[1, 1]]), 'ERR_INVALID_TYPE', 'a server name must be a string');
  expectRefusal(() => one.withServer('b', '2'), 'ERR_INVALID_TYPE', 'the weight of "b"');
  for (const bad of [0, -1, NaN, Infinity])
    expectRefusal(() => one.withServer('b', bad), 'ERR_INVALID_VALUE', 'the weight of "b"');
  expectRefusal(() => one.withoutServer('b'), 'ERR_INVALID_VALUE', 'there is no server "b"');
  expectRefusal(() => one.withoutServer('a'), 'ERR_INVALID_VALUE', '"a" is the last server');
  expectRefusal(() => one.serversFor('key', -1), 'ERR_INVALID_VALUE', 'count');
  expectRefusal(() => one.serverFor(7), 'ERR_INVALID_TYPE', 'key must be a string or bytes');
});
