import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { redisSlot } from '../../src';

test('it agrees with Redis, for text and for bytes', () => {
  for (const { key, slot } of readAnswers('hashing-peers/redis')) {
    expect([redisSlot(key), redisSlot(Buffer.from(key))], key).toEqual([slot, slot]);
  }
  expect(['foo', '{foo}.bar'].map(redisSlot)).toEqual([12182, 12182]);
});

test('it refuses what is no key', () => {
  expectRefusal(() => redisSlot(42), 'ERR_INVALID_TYPE', 'key must be a string or bytes');
});
