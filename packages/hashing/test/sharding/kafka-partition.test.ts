import fc from 'fast-check';
import { Partitioners } from 'kafkajs';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { kafkaPartition } from '../../src';

function kafkajsPartition(key, partitions) {
  const partitionMetadata = Array.from({ length: partitions }, (_, partitionId) => ({
    partitionId,
    leader: 0,
  }));
  return Partitioners.DefaultPartitioner()({ topic: 'topic', partitionMetadata, message: { key } });
}

test("agrees with kafkajs's Java-compatible partitioner", () => {
  expect(kafkaPartition('clé', 12)).toBe(6);
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array({ maxLength: 300, size: 'max' }));
  fc.assert(
    fc.property(key, fc.integer({ min: 1, max: 1000 }), (value, partitions) => {
      expect(kafkaPartition(value, partitions)).toBe(kafkajsPartition(Buffer.from(value), partitions));
    }),
    { numRuns: 500 },
  );
});

test('a lone surrogate is written as Java writes it', () => {
  expect(kafkaPartition('a\ud800', 1000)).toBe(kafkajsPartition('a?', 1000));
});

test('refuses a missing key, whose partition Kafka does not hash, and a bad count', () => {
  for (const key of [null, undefined, 42]) {
    expectRefusal(() => kafkaPartition(key, 12), 'ERR_INVALID_TYPE', 'key must be a string or bytes');
  }
  expectRefusal(() => kafkaPartition('a', 0), 'ERR_INVALID_VALUE', 'partitions');
});
