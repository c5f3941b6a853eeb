import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { librdkafkaPartition } from '../../src';

test('it agrees with a librdkafka producer that has the default settings', () => {
  for (const { key, partitions, partition } of readAnswers('hashing-peers/librdkafka')) {
    for (const form of [key, Buffer.from(key)])
      expect(librdkafkaPartition(form, partitions), key).toBe(partition);
  }
});

test('it refuses a record that has no partition of its own', () => {
  for (const key of ['', new ArrayBuffer(0)])
    expectRefusal(() => librdkafkaPartition(key, 3), 'ERR_INVALID_VALUE', 'at random');
  expectRefusal(() => librdkafkaPartition(null, 3), 'ERR_INVALID_TYPE', 'key must be');
  expectRefusal(() => librdkafkaPartition('a', 0), 'ERR_INVALID_VALUE', 'partitions');
});
