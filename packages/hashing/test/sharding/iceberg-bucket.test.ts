import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { icebergBucket } from '../../src';

// The hashes are those in appendix B of the Iceberg table specification.
test.each([
  ['int', 34, 2017239379],
  ['long', 34n, 2017239379],
  ['string', 'iceberg', 1210000089],
  ['decimal 14.20', Uint8Array.of(0x05, 0x8c), -500754589],
  ['date', Date.UTC(2017, 10, 16) / 86_400_000, -653330422],
  ['time', (22 * 3600 + 31 * 60 + 8) * 1e6, -662762989],
  ['timestamp', BigInt(Date.UTC(2017, 10, 16, 22, 31, 8)) * 1000n, -2047944441],
  ['uuid', Buffer.from('f79c3e09677c4bbda4793f349cb785e7', 'hex'), 1488055340],
  ['decimal as text', { type: 'decimal(9,2)', value: '14.20' }, -500754589],
  ['decimal as a number', { type: 'decimal(4, 2)', value: 14.2 }, -500754589],
  ['decimal with spare zeros', { type: 'decimal(4,2)', value: '+0014.2000' }, -500754589],
  ['decimal with an exponent', { type: 'decimal(4,2)', value: '.142e2' }, -500754589],
  ['date as text', { type: 'date', value: '2017-11-16' }, -653330422],
  ['date as a Date', { type: 'date', value: new Date('2017-11-16') }, -653330422],
  ['time as text', { type: 'time', value: '22:31:08' }, -662762989],
  ['timestamp as text', { type: 'timestamp', value: '2017-11-16T22:31:08' }, -2047944441],
  ['timestamptz as text', { type: 'timestamptz', value: '2017-11-16T14:31:08-08:00' }, -2047944441],
  ['timestamptz as SQL prints it', { type: 'timestamptz', value: '2017-11-16 14:31:08-08' }, -2047944441],
  ['timestamptz as a Date', { type: 'timestamptz', value: new Date('2017-11-16T22:31:08Z') }, -2047944441],
  ['uuid as text', { type: 'uuid', value: 'F79C3E09-677c-4bbd-a479-3f349cb785e7' }, 1488055340],
  ['binary', Uint8Array.of(0, 1, 2, 3), -188683207],
])('buckets a %s as the specification does', (_, value, hash) => {
  for (const buckets of [1, 100, 2 ** 31 - 1])
    expect(icebergBucket(value, buckets)).toBe((hash & 0x7fffffff) % buckets);
});

test('refuses what has no bucket, or more than one', () => {
  for (const value of [new Date(0), true, null]) {
    expectRefusal(
      () => icebergBucket(value, 4),
      'ERR_INVALID_TYPE',
      'value must be a string, an integer, bytes or { type, value }',
    );
  }
  expectRefusal(() => icebergBucket(14.2, 4), 'ERR_INVALID_VALUE', 'got 14.2');
  expectRefusal(() => icebergBucket(14.2, 4), 'ERR_INVALID_VALUE', "{ type: 'decimal(9,2)', value }");
  expectRefusal(() => icebergBucket(1, 0), 'ERR_INVALID_VALUE', 'buckets');
});

test("typed values agree with the JDK's encodings", () => {
  for (const { hash, ...typed } of readAnswers('hashing/iceberg')) {
    expect(icebergBucket(typed, 2 ** 31 - 1), typed.value).toBe((hash & 0x7fffffff) % (2 ** 31 - 1));
  }
});

test('the decimal -1.28 is the one byte 0x80, and not a long', () => {
  const bucket = icebergBucket({ type: 'decimal(9,2)', value: '-1.28' }, 2 ** 30);
  expect(bucket).toBe(icebergBucket(Uint8Array.of(0x80), 2 ** 30));
  expect(bucket).not.toBe(icebergBucket(-128, 2 ** 30));
});

test.each([
  ['decimal(9,2)', '1.234', 'VALUE', 'too many digits after the point'],
  ['decimal(4,2)', '100', 'VALUE', 'too many digits before the point'],
  ['decimal(9,2)', '1e999999999999', 'VALUE', 'too many digits before the point'],
  ['decimal(38,0)', 2 ** 64, 'VALUE', 'give it as text'],
  ['decimal(9,2)', NaN, 'VALUE', 'got NaN'],
  ['decimal(9,2)', '1,28', 'SYNTAX', 'must be a decimal'],
  ['decimal(9,2)', '.', 'SYNTAX', 'must be a decimal'],
  ['decimal(9,2)', 1420n, 'TYPE', 'as text or a number'],
  ['decimal(39,2)', '1', 'VALUE', 'precision must be from 1 to 38'],
  ['decimal(2,3)', '0', 'VALUE', 'its scale no greater'],
  ['decimal', '1', 'VALUE', 'such as decimal(9,2)'],
  [undefined, '1', 'TYPE', 'type must be a string'],
  ['uuid', 'f79c3e09677c4bbda4793f349cb785e7', 'SYNTAX', 'must be a UUID'],
  ['date', '2017-02-29', 'SYNTAX', 'must be a date'],
  ['date', '2017-13-01', 'SYNTAX', 'must be a date'],
  ['date', '11/16/2017', 'SYNTAX', 'must be a date'],
  ['date', 17486, 'TYPE', 'must be a date'],
  ['date', new Date('2017-11-16T00:00+01:00'), 'VALUE', 'a midnight in UTC'],
  ['date', new Date(NaN), 'VALUE', 'an invalid date'],
  ['time', '24:00:00', 'SYNTAX', 'must be a time'],
  ['time', '22:31:08.0000001', 'SYNTAX', 'must be a time'],
  ['timestamp', '2017-11-16', 'SYNTAX', 'without an offset'],
  ['timestamp', '2017-11-16T22:31:08Z', 'SYNTAX', 'without an offset'],
  ['timestamptz', '2017-11-16T22:31:08', 'SYNTAX', 'with an offset'],
])('refuses the %s %s', (type, value, code, message) => {
  expectRefusal(() => icebergBucket({ type, value }, 4), `ERR_INVALID_${code}`, message);
});
