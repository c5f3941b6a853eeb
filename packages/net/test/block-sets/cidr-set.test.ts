import { BlockList } from 'node:net';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { Cidr, CidrSet, InetAddress } from '../../src';
import { address, block } from '../support/arbitraries';

test("agrees with Node's BlockList, one version at a time", () => {
  fc.assert(
    fc.property(fc.array(block), fc.array(address), (blocks, strangers) => {
      const set = CidrSet.from(blocks);
      const lists = { 4: new BlockList(), 6: new BlockList() };
      for (const { first, prefixLength, version } of blocks) {
        lists[version].addSubnet(String(first), prefixLength, `ipv${version}`);
      }
      const edges = blocks.flatMap(({ first, last }) => [
        first,
        last,
        last.isMaximum() ? last : last.increment(),
      ]);
      for (const each of [...strangers, ...edges]) {
        expect(set.contains(each)).toBe(lists[each.version].check(String(each), `ipv${each.version}`));
        if (each.version === 4)
          expect(set.contains(`::ffff:${each}`)).toBe(lists[4].check(`::ffff:${each}`, 'ipv6'));
      }
    }),
    { numRuns: 300 },
  );
});

test('unlike BlockList, lets no IPv4 address in by an IPv6 block', () => {
  const list = new BlockList();
  list.addSubnet('::', 0, 'ipv6');
  expect(list.check('::ffff:10.1.2.3', 'ipv6')).toBe(true);
  expect(CidrSet.from(['::/0']).contains('::ffff:10.1.2.3')).toBe(false);
});

describe('beside a plain Set of the addresses of a small world', () => {
  const WORLD = ['10.0.0.0/27', '2001:db8::/124'].map((text) => Cidr.fromString(text));
  const BLOCKS = WORLD.flatMap((whole) =>
    [0, 1, 2, 3, 4].flatMap((more) => [...whole.subnets(whole.prefixLength + more)]),
  );
  const blocks = fc.array(fc.constantFrom(...BLOCKS), { maxLength: 16, size: 'max' });
  const membersOf = (list) =>
    [...list].flatMap((each) => [...each.subnets(each.version === 4 ? 32 : 128)].map(String));

  /** The blocks of the world that are wholly in the model, and in no larger one that is. */
  function fewestBlocks(members) {
    const inside = BLOCKS.filter((each) => membersOf([each]).every((member) => members.includes(member)));
    const largest = inside.filter((each) => !inside.some((other) => other !== each && other.contains(each)));
    return largest.sort((a, b) => a.compareTo(b)).map(String);
  }

  test('holds the fewest blocks, in order, and finds what it holds', () => {
    fc.assert(
      fc.property(blocks, (given) => {
        const set = CidrSet.from(given);
        const members = membersOf(given);
        expect([...set].map(String)).toEqual(fewestBlocks(members));
        expect(set.isEmpty()).toBe(given.length === 0);
        for (const each of BLOCKS) {
          const found = membersOf([each]).map((member) => members.includes(member));
          expect([set.contains(each), set.overlaps(each)]).toEqual([
            !found.includes(false),
            found.includes(true),
          ]);
        }
      }),
    );
  });

  test('has the same union, intersection and difference', () => {
    fc.assert(
      fc.property(blocks, blocks, (left, right) => {
        const set = CidrSet.from(left);
        const [a, b] = [membersOf(left), membersOf(right)];
        expect(set.union(right).toJSON()).toEqual(fewestBlocks([...a, ...b]));
        expect(set.intersection(right).toJSON()).toEqual(
          fewestBlocks(a.filter((member) => b.includes(member))),
        );
        expect(set.difference(CidrSet.from(right)).toJSON()).toEqual(
          fewestBlocks(a.filter((member) => !b.includes(member))),
        );
        expect(set).toEqual(CidrSet.from(left));
      }),
    );
  });
});

test('taking a set apart and putting it back gives the same set', () => {
  fc.assert(
    fc.property(fc.array(block), fc.array(block), (left, right) => {
      const set = CidrSet.from(left);
      expect(set.difference(right).union(set.intersection(right))).toEqual(set);
      expect(CidrSet.fromText(String(set))).toEqual(set);
    }),
  );
});

test.each(['::1', '::fffe:0:1', '::fffe:0:0/96', '::1:0:0:0'])(
  '::/0 without %s still has no IPv4',
  (taken) => {
    const rest = CidrSet.from(['::/0']).difference([taken]);
    expect([rest.overlaps('0.0.0.0/0'), rest.overlaps(taken)]).toEqual([false, false]);
    expect(String(rest.union([taken]))).toBe('::/0');
  },
);

test('never merges the two versions', () => {
  expect(String(CidrSet.from(['::/0', '128.0.0.0/1', '0.0.0.0/1']))).toBe('0.0.0.0/0, ::/0');
  expect(String(CidrSet.from(['0.0.0.0/0', '::fffe:0:0/96', '1::fffe:0:0/96']))).toBe(
    '0.0.0.0/0, ::fffe:0:0/95, 1::fffe:0:0/96',
  );
});

test('takes any iterable of blocks, addresses and text, and leaves it alone', () => {
  const given = Object.freeze([
    InetAddress.forString('10.0.0.1'),
    Cidr.fromString('10.0.0.2/31'),
    '10.0.0.0',
  ]);
  expect(String(CidrSet.from(given))).toBe('10.0.0.0/30');
  expect(String(CidrSet.from(given.values()))).toBe('10.0.0.0/30');
});

test('names the entry that it refuses', () => {
  const set = CidrSet.from([]);
  expectRefusal(
    () => CidrSet.from(['::1', 'oops']),
    'ERR_INVALID_SYNTAX',
    'blocks[1] must be an IP address or',
  );
  expectRefusal(() => set.union([null]), 'ERR_INVALID_TYPE', 'other[0] must be a Cidr');
  expectRefusal(() => set.difference('10.0.0.0/8'), 'ERR_INVALID_TYPE', 'other must be an iterable');
  expectRefusal(() => CidrSet.from([InetAddress.forString('fe80::1%eth0')]), 'ERR_INVALID_SYNTAX', 'no zone');
  expectRefusal(() => set.contains('010.0.0.1'), 'ERR_INVALID_SYNTAX', 'leading zero');
});

test('merges 131,072 addresses into one block', () => {
  expect(String(CidrSet.from(Cidr.fromString('10.0.0.0/15').subnets(32)))).toBe('10.0.0.0/15');
});
