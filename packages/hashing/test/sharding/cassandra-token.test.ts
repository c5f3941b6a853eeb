import { Murmur3Tokenizer } from 'cassandra-driver/lib/tokenizer.js';
import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { cassandraToken, murmur3_128 } from '../../src';

function driverToken(bytes) {
  const long = new Murmur3Tokenizer().hash(Buffer.from(bytes)).getValue();
  return BigInt.asIntN(64, (BigInt(long.getHighBitsUnsigned()) << 32n) + BigInt(long.getLowBitsUnsigned()));
}

test('tail bytes are signed, as in cassandra-driver', () => {
  expect(cassandraToken('clé')).toBe(2939400319717671061n);
  for (const length of [...Array(200).keys(), 40_007]) {
    expect(cassandraToken(seededBytes(length)), `length ${length}`).toBe(driverToken(seededBytes(length)));
  }
});

test('the key that hashes to the least long gets the greatest', () => {
  const key = Buffer.from('ee961629b0b5ad1d319e18e83892dbed', 'hex');
  expect(murmur3_128().hashBytes(key).asLong()).toBe(-(2n ** 63n));
  expect(cassandraToken(key)).toBe(2n ** 63n - 1n);
});

test('refuses a number, which could be an int or a bigint column', () => {
  expectRefusal(() => cassandraToken(42), 'ERR_INVALID_TYPE', 'key must be a string or bytes');
});
