import { checkInteger, type Bytes } from '@psidium/internal';
import { MAX_INT } from '../core/int';
import { keyBytes } from '../core/key';

const KAFKA_SEED = 0x9747b28c;
const MULTIPLIER = 0x5bd1e995;

/** MurmurHash2, 32-bit. */
function murmur2(bytes: Uint8Array): number {
  let h = KAFKA_SEED ^ bytes.length;
  let word = 0;
  for (let at = 0; at < bytes.length; at++) {
    word |= (bytes[at] as number) << (at * 8);
    if ((at & 3) === 3) {
      word = Math.imul(word, MULTIPLIER);
      h = Math.imul(h, MULTIPLIER) ^ Math.imul(word ^ (word >>> 24), MULTIPLIER);
      word = 0;
    }
  }
  if (bytes.length & 3) h = Math.imul(h ^ word, MULTIPLIER);
  h = Math.imul(h ^ (h >>> 13), MULTIPLIER);
  return h ^ (h >>> 15);
}

/**
 * The partition that Kafka's Java producer picks for a record with this key.
 *
 * @param key the serialized key, or text as `StringSerializer` writes it
 * @example
 * kafkaPartition('clé', 12); // 6
 */
export function kafkaPartition(key: string | Bytes, partitions: number): number {
  const bytes = keyBytes(key);
  checkInteger(partitions, 'partitions', 1, MAX_INT);
  return (murmur2(bytes) & MAX_INT) % partitions;
}
