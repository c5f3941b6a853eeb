// SQL dates and times, which Iceberg and Spark both hash as a count of days or microseconds.
import { describe, invalidSyntax, invalidValue, isDate, wrongType } from '@psidium/internal';

const MS_A_DAY = 86_400_000;

const A_DATE = "a date such as '2017-11-16'";
const A_TIME = "a time such as '22:31:08.000001'";
const A_LOCAL_TIMESTAMP = "a timestamp without an offset, such as '2017-11-16T22:31:08.000001'";
const AN_INSTANT = "a timestamp with an offset, such as '2017-11-16T22:31:08.000001Z'";

/** Days since 1970. A `Date` must be a midnight in UTC, since any other falls on two days, depending on the zone. */
export function daysOf(value: unknown, name: string): number {
  if (!isDate(value)) return read(value, name, A_DATE, parseDate);
  const days = millisecondsOf(value, name) / MS_A_DAY;
  if (Number.isInteger(days)) return days;
  throw invalidValue(`${name} must be a midnight in UTC, or ${A_DATE}, got ${value.toISOString()}`);
}

/** Microseconds since midnight. */
export function microsecondsOfTime(value: unknown, name: string): number {
  return read(value, name, A_TIME, parseTime);
}

/** Microseconds since 1970 in UTC. Text has an offset just if the column has a zone; a `Date` is read in UTC. */
export function microsecondsOf(value: unknown, name: string, hasZone: boolean): bigint {
  if (isDate(value)) return BigInt(millisecondsOf(value, name)) * 1000n;
  return read(value, name, hasZone ? AN_INSTANT : A_LOCAL_TIMESTAMP, (text) => parseTimestamp(text, hasZone));
}

function millisecondsOf(date: Date, name: string): number {
  if (Number.isNaN(date.getTime())) throw invalidValue(`${name} is an invalid date`);
  return date.getTime();
}

function read<T>(value: unknown, name: string, expected: string, parse: (text: string) => T | undefined): T {
  if (typeof value !== 'string') throw wrongType(name, expected, value);
  const result = parse(value);
  if (result === undefined) throw invalidSyntax(`${name} must be ${expected}, got ${describe(value)}`);
  return result;
}

function parseDate(text: string): number | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const date = new Date(text);
  // Some engines take 30 February for a day in March.
  return date.getUTCDate() === Number(text.slice(8)) ? date.getTime() / MS_A_DAY : undefined;
}

function parseTime(text: string): number | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6})0{0,3})?)?$/.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = '0', fraction = ''] = match;
  return (
    ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1e6 + Number(fraction.padEnd(6, '0'))
  );
}

function parseTimestamp(text: string, hasZone: boolean): bigint | undefined {
  const match = /^(.{10})[T ]([\d:.]{5,18})(Z|([+-])([01]\d)(?::?([0-5]\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, date = '', time = '', offset, sign, hours = '0', minutes = '0'] = match;
  const days = parseDate(date);
  const sinceMidnight = parseTime(time);
  if (days === undefined || sinceMidnight === undefined || hasZone !== (offset !== undefined))
    return undefined;
  const minutesAhead = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
  return BigInt(days * MS_A_DAY - minutesAhead * 60_000) * 1000n + BigInt(sinceMidnight);
}
