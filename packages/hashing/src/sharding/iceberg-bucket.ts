import { checkInteger, invalidValue, toBytes, type Bytes } from '@psidium/internal';
import { decimalShapeOf, twosComplementOf, unscaledOf, type DecimalType } from '../columns/decimal';
import { daysOf, microsecondsOf, microsecondsOfTime } from '../columns/time';
import { isTypedValue, refuseType, type TypedValue } from '../columns/typed-value';
import { uuidBytesOf } from '../columns/uuid';
import type { HashCode } from '../core/hash-code';
import { MAX_INT } from '../core/int';
import type { Long } from '../core/long';
import { murmur3_32_fixed } from '../functions/murmur3-32';

/** A value for {@link icebergBucket}. A type is spelled as in the table's schema, and dates and times as in ISO 8601. */
export type IcebergValue =
  | string
  | Long
  | Bytes
  | { readonly type: DecimalType; readonly value: string | number }
  | { readonly type: 'uuid' | 'time'; readonly value: string }
  | { readonly type: 'date' | 'timestamp' | 'timestamptz'; readonly value: string | Date };

const murmur = /* @__PURE__ */ murmur3_32_fixed();

function hashTyped({ type, value }: TypedValue): HashCode {
  switch (type) {
    case 'uuid':
      return murmur.hashBytes(uuidBytesOf(value, 'value'));
    case 'date':
      return murmur.hashLong(daysOf(value, 'value'));
    case 'time':
      return murmur.hashLong(microsecondsOfTime(value, 'value'));
    case 'timestamp':
    case 'timestamptz':
      return murmur.hashLong(microsecondsOf(value, 'value', type === 'timestamptz'));
  }
  const shape = decimalShapeOf(type) ?? refuseType(type, 'type', 'uuid, date, time, timestamp, timestamptz');
  return murmur.hashBytes(twosComplementOf(unscaledOf(value, shape, 'value')));
}

function hashValue(value: IcebergValue): HashCode {
  if (typeof value === 'string') return murmur.hashString(value);
  if (typeof value === 'number' && Number.isFinite(value) && !Number.isInteger(value)) {
    throw invalidValue(
      `value must be an integer, or typed as in { type: 'decimal(9,2)', value }, got ${value}`,
    );
  }
  if (typeof value === 'number' || typeof value === 'bigint') return murmur.hashLong(value);
  if (isTypedValue(value)) return hashTyped(value);
  return murmur.hashBytes(toBytes(value, 'value', 'a string, an integer, bytes or { type, value }'));
}

/**
 * The result of Apache Iceberg's `bucket[N]` partition transform.
 *
 * @param value as it is for a `string`, `int`, `long`, `binary` or `fixed` column, and as `{ type, value }` for a
 * decimal, UUID, date, time or timestamp. A bare `Date` is refused, because it does not say whether the column holds
 * days or microseconds.
 * @example
 * icebergBucket(34, 100); // 79
 * icebergBucket({ type: 'decimal(9,2)', value: '14.20' }, 100); // 59
 */
export function icebergBucket(value: IcebergValue, buckets: number): number {
  checkInteger(buckets, 'buckets', 1, MAX_INT);
  return (hashValue(value).asInt() & MAX_INT) % buckets;
}
