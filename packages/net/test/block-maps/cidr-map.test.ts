import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Cidr, CidrMap, InetAddress } from '../../src';
import { block, widthOf } from '../support/arbitraries';

const SITES = [
  ['10.0.0.0/8', 'company'],
  ['10.1.0.0/16', 'Oslo'],
  ['::/0', 'IPv6'],
];

test('finds the longest prefix, and keeps the versions apart', () => {
  const sites = new CidrMap(SITES);
  const asked = [
    '10.1.2.3',
    '::ffff:10.2.0.1',
    '10.0.0.0/15',
    'fe80::1%eth0',
    '192.0.2.1',
    InetAddress.forString('::'),
  ];
  expect(asked.map((each) => sites.lookUp(each))).toEqual([
    'Oslo',
    'company',
    'company',
    'IPv6',
    undefined,
    'IPv6',
  ]);
  expect(sites.lookUpEntry('10.1.2.3')).toEqual([Cidr.fromString('10.1.0.0/16'), 'Oslo']);
  expect([sites.get('10.1.2.3'), sites.has('10.1.0.0/16')]).toEqual([undefined, true]);
});

/** Blocks of a few addresses, so that many nest or are the same. */
const relatedBlocks = fc.array(block, { minLength: 1, maxLength: 5 }).chain((seeds) =>
  fc.array(
    fc
      .tuple(fc.constantFrom(...seeds), fc.constantFrom('first', 'last'), fc.nat(128))
      .map(([seed, end, length]) => Cidr.containing(seed[end], length % (widthOf(seed) + 1))),
    { minLength: 1, maxLength: 25, size: 'max' },
  ),
);
const changes = fc.array(fc.tuple(fc.boolean(), fc.nat()), { maxLength: 60, size: 'max' });

test('behaves as a list that is searched from end to end', () => {
  fc.assert(
    fc.property(relatedBlocks, changes, (blocks, steps) => {
      const map = new CidrMap();
      const model = new Map();
      for (const [isSet, pick] of steps) {
        const key = blocks[pick % blocks.length];
        if (isSet) model.set(String(key), [key, pick]);
        if (isSet) map.set(key, pick);
        else expect(map.delete(key)).toBe(model.delete(String(key)));
      }
      const entries = [...model.values()].sort(([a], [b]) => a.compareTo(b));
      expect([map.size, ...map]).toEqual([entries.length, ...entries]);
      for (const probe of blocks.flatMap((each) => [each, each.first, each.last])) {
        const longest = entries.findLast(([key]) => key.contains(probe));
        expect([map.lookUpEntry(probe), map.lookUp(probe)]).toEqual([longest, longest?.[1]]);
      }
      for (const key of blocks) expect(map.get(key)).toBe(model.get(String(key))?.[1]);
    }),
  );
});

test('an iteration goes on from its last block, whatever changes', () => {
  fc.assert(
    fc.property(relatedBlocks, changes, (blocks, steps) => {
      const map = new CidrMap(blocks.map((key) => [key, 0]));
      const keys = map.keys();
      let last = keys.next().value;
      for (const [isSet, pick] of steps) {
        map.delete(last);
        map[isSet ? 'set' : 'delete'](blocks[pick % blocks.length], pick);
        const next = [...map.keys()].find((key) => key.compareTo(last) > 0);
        expect(keys.next().value).toEqual(next);
        if (!next) break;
        last = next;
      }
    }),
  );
});

test('compares, prints and copies by its contents', () => {
  const sites = new CidrMap(SITES);
  const other = new CidrMap(SITES).set('::/0', 'other');
  expect(JSON.stringify(sites)).toBe(JSON.stringify(SITES));
  for (const copy of [JSON.parse(JSON.stringify(sites)), structuredClone(sites), sites, SITES.toReversed()])
    expect(new CidrMap(copy)).toEqual(sites);
  expect(other).not.toEqual(sites);
  notDeepStrictEqual(other, sites);
  const others = [new Map(sites), other, new Map(SITES), new Map([1, 2, 3].entries()), null];
  expect(others.map((each) => sites.equals(each))).toEqual([true, false, false, false, false]);
  expect(inspect(new CidrMap([['::1', 7]]))).toBe("CidrMap [ [ Cidr '::1/128', 7 ] ]");
  expect(reactive({ sites }).sites.lookUp('::1')).toBe('IPv6');
  sites.clear();
  expect([sites.size, ...sites]).toEqual([0]);
});

test('refuses bad input, and stays as it was', () => {
  const sites = new CidrMap(SITES);
  expectRefusal(() => sites.lookUp('example.com'), 'ERR_INVALID_SYNTAX', /^address must be/);
  expectRefusal(() => sites.lookUp(undefined), 'ERR_INVALID_TYPE', /^address must be/);
  expectRefusal(() => sites.set('10.1.2.3/8', 'x'), 'ERR_INVALID_SYNTAX', 'Cidr.containing');
  expectRefusal(() => sites.set('fe80::1%eth0', 'x'), 'ERR_INVALID_SYNTAX', 'no zone');
  expectRefusal(() => sites.set('::/0', undefined), 'ERR_INVALID_TYPE', 'value must be');
  expect(sites).toEqual(new CidrMap(SITES));
  expectRefusal(() => new CidrMap(['::/0']), 'ERR_INVALID_TYPE', 'entries[0] must be a [block, value] pair');
  expectRefusal(() => new CidrMap([...SITES, ['::/0']]), 'ERR_INVALID_TYPE', 'the value of entries[3]');
  expectRefusal(() => new CidrMap({ '::/0': 1 }), 'ERR_INVALID_TYPE', 'entries must be an iterable');
});

test('getOrInsert sets a block only if exactly that block is absent', () => {
  const sites = new CidrMap(SITES);
  expect(sites.getOrInsert('10.1.0.0/16', 'Bergen')).toBe('Oslo');
  expect(sites.getOrInsert('10.1.2.0/24', 'lab')).toBe('lab');
  expect(sites.getOrInsertComputed('10.2.0.0/16', (made) => `a /${made.prefixLength}`)).toBe('a /16');
  expect([sites.size, sites.lookUp('10.1.2.3'), sites.lookUp('10.2.0.1')]).toEqual([5, 'lab', 'a /16']);
});
