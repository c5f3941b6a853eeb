import { checkInteger, invalidValue, type Bytes } from '@psidium/internal';
import { MAX_INT } from '../core/int';
import { asNodeSends, hashKey, keyBytes } from '../core/key';
import { crc32 } from '../functions/checksums';

/**
 * The partition that librdkafka's default partitioner, `consistent_random`, picks for a record with this key, as in
 * node-rdkafka. It is not the Java producer's: for that, see `kafkaPartition`.
 *
 * @param key the serialized key, or text as UTF-8; not empty, since such a record goes to a random partition
 * @example
 * librdkafkaPartition('clé', 12); // 0
 */
export function librdkafkaPartition(key: string | Bytes, partitions: number): number {
  const input = typeof key === 'string' ? key : keyBytes(key);
  if (input.length === 0)
    throw invalidValue('key must not be empty: librdkafka picks a partition for it at random');
  checkInteger(partitions, 'partitions', 1, MAX_INT);
  return hashKey(crc32(), asNodeSends(input)).asUint32() % partitions;
}
