export { HashCode } from './core/hash-code';
export {
  byteArrayFunnel,
  integerFunnel,
  longFunnel,
  sequentialFunnel,
  stringFunnel,
  unencodedCharsFunnel,
} from './core/funnels';
export { combineOrdered, combineUnordered } from './combine';
export { hashStream } from './stream/hash-stream';

export { adler32, crc32, crc32c, crc64Nvme } from './functions/checksums';
export { concatenating } from './functions/concatenating';
export { farmHashFingerprint64 } from './functions/farm-hash-fingerprint64';
export { fingerprint2011 } from './functions/fingerprint2011';
export { goodFastHash } from './functions/good-fast-hash';
export { hmacMd5, hmacSha1, hmacSha256, hmacSha512 } from './functions/hmac';
export { md5, sha1, sha256, sha384, sha512 } from './functions/message-digests';
export { murmur3_128 } from './functions/murmur3-128';
export { murmur3_32_fixed } from './functions/murmur3-32';
export { murmur3_32 } from './functions/murmur3-32-legacy';
export { sipHash24 } from './functions/sip-hash24';
export { xxh3_128, xxh3_64, xxHash32, xxHash64 } from './functions/xx-hash';

export { BloomFilter } from './bloom/bloom-filter';

export { cassandraToken } from './sharding/cassandra-token';
export { consistentHash } from './sharding/consistent-hash';
export { HashGenerator } from './sharding/hash-generator';
export { icebergBucket } from './sharding/iceberg-bucket';
export { kafkaPartition } from './sharding/kafka-partition';
export { KetamaRing } from './sharding/ketama-ring';
export { librdkafkaPartition } from './sharding/librdkafka-partition';
export { redisSlot } from './sharding/redis-slot';
export { RendezvousHash } from './sharding/rendezvous-hash';
export { sparkHash } from './sharding/spark-hash';

export type { Bytes, ErrorCode } from '@psidium/internal';
export type { BloomFilterSummary } from './bloom/bloom-filter';
export type { DecimalType } from './columns/decimal';
export type { Charset } from './core/charset';
export type { Backend, HashFunction } from './core/hash-function';
export type { Funnel, Hasher, PrimitiveSink } from './core/hasher';
export type { Long } from './core/long';
export type { DigestName, JavaDigestName } from './digests/by-java-name';
export type { HmacKey } from './functions/hmac';
export type { IcebergValue } from './sharding/iceberg-bucket';
export type { SparkValue } from './sharding/spark-hash';
export type { ByteSource } from './stream/chunks';
export type { HashStreamOptions } from './stream/hash-stream';
