import { expect, test } from 'vitest';
import { HashSet } from '@psidium/internal';
import * as hashing from '../../src';
import { FUNCTIONS } from '../support/functions';

const { concatenating, crc32, hmacSha1, hmacSha256, md5, murmur3_128, murmur3_32, murmur3_32_fixed } =
  hashing;
const { sipHash24, xxh3_128, xxh3_64, xxHash32, xxHash64 } = hashing;

/** The functions in each group are one function, and no other group's. */
const GROUPS = [
  [murmur3_32_fixed(), murmur3_32_fixed(0)],
  [murmur3_32_fixed(-1), murmur3_32_fixed(0xffffffff)],
  [murmur3_32(-1), murmur3_32(0xffffffff)],
  [murmur3_128(-1), murmur3_128(-1)],
  [murmur3_128(0xffffffff)],
  [xxHash32(-1), xxHash32(0xffffffff)],
  [xxHash64(), xxHash64(0n)],
  [xxHash64(-1), xxHash64(-1n), xxHash64(2n ** 64n - 1n)],
  [xxh3_64(-1)],
  [xxh3_128(-1)],
  [crc32()],
  [hashing.crc32c()],
  [md5()],
  [hashing.sha256()],
  [concatenating([md5(), xxh3_64(1)]), concatenating([md5(), xxh3_64(1n)])],
  [concatenating([xxh3_64(1), md5()])],
  [concatenating([md5()])],
];
const KEYED_GROUPS = [
  [sipHash24(), sipHash24(0x0706050403020100n, 0x0f0e0d0c0b0a0908n)],
  [sipHash24(1, 2), sipHash24(1n, 2n)],
  [sipHash24(1, 3)],
  [hmacSha256('key'), hmacSha256(Buffer.from('key'))],
  [hmacSha256('kez')],
  [hmacSha1('key')],
];

function pairsOf(groups) {
  const members = groups.flatMap((group) => group.map((fn) => ({ fn, group })));
  return members.flatMap((a) => members.map((b) => [a.fn, b.fn, a.group === b.group]));
}

test('functions are equal just if they are the same algorithm with the same seed, key or parts', () => {
  const groups = [...GROUPS, ...KEYED_GROUPS];
  for (const [a, b, isSame] of pairsOf(groups)) {
    expect(a.equals(b), `${a} and ${b}`).toBe(isSame);
    if (isSame) expect(a.hashCode()).toBe(b.hashCode());
  }
  expect(new HashSet(groups.flat()).size).toBe(groups.length);
});

test('toEqual agrees, for functions without a key', () => {
  for (const [a, b, isSame] of pairsOf(GROUPS)) (isSame ? expect(a) : expect(a).not).toEqual(b);
});

test("nothing else equals a function, and a part of the user's own compares by identity", () => {
  const own = () => ({ [Symbol.toStringTag]: 'HashFunction', toString: () => 'md5()' });
  for (const other of [null, undefined, 'md5()', md5().hashInt(0), own()])
    expect(md5().equals(other)).toBe(false);
  const part = own();
  expect([part, own()].map((each) => concatenating([part]).equals(concatenating([each])))).toEqual([
    true,
    false,
  ]);
});

test.each(Object.keys(FUNCTIONS).filter((name) => !/^hmac|^concatenating/.test(name)))(
  '%s() is a constant',
  (name) => {
    expect(hashing[name]()).toBe(FUNCTIONS[name]);
  },
);
