// What every class of the package promises.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { Set as ImmutableSet } from 'immutable';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { expectRefusal } from '../../../test/support/expect-refusal';
import * as net from '../src';
import { anyText } from './support/arbitraries';
import { thrownBy } from './support/thrown-by';

// `json` is a stored form: every later release must open it.
const CLASSES = [
  {
    name: 'HostAndPort',
    parser: 'fromString',
    same: ['[::1]:80', '[::1]:080'],
    others: ['[::1]:81', '[::2]:80', '[::1]'],
    json: '"[::1]:80"',
    shown: "HostAndPort '[::1]:80'",
  },
  {
    name: 'HostSpecifier',
    parser: 'from',
    same: ['2001:db8::1', '[2001:DB8:0::1]'],
    others: ['2001:db8::2', 'example.com'],
    json: '"[2001:db8::1]"',
    shown: "HostSpecifier '[2001:db8::1]'",
  },
  {
    name: 'InternetDomainName',
    parser: 'from',
    same: ['bücher.de', 'BüCHER。de.'],
    others: ['xn--bcher-kva.de', 'de'],
    json: '"bücher.de"',
    shown: "InternetDomainName 'bücher.de'",
  },
  {
    name: 'InetAddress',
    parser: 'forString',
    same: ['fe80::1%eth0', 'FE80:0::0001%eth0'],
    others: [
      'fe80::1',
      'fe80::1%ETH0',
      'fe81::1%eth0',
      'fe80:0:1::1%eth0',
      'fe80::1:0:1%eth0',
      'fe80::2%eth0',
    ],
    json: '"fe80::1%eth0"',
    shown: "InetAddress 'fe80::1%eth0'",
  },
  {
    name: 'Cidr',
    parser: 'fromString',
    same: ['10.0.0.0/8', '::ffff:10.0.0.0/104'],
    others: ['10.0.0.0/9', '11.0.0.0/8', '::10.0.0.0/104'],
    json: '"10.0.0.0/8"',
    shown: "Cidr '10.0.0.0/8'",
  },
  {
    name: 'CidrSet',
    parser: 'fromText',
    opener: 'from',
    same: ['10.0.0.0/8, ::1', '::1, 10.128.0.0/9, 10.0.0.0/9'],
    others: ['10.0.0.0/8', '10.0.0.0/8, ::2', '10.0.0.0/8, ::1, ::3', ''],
    json: '["10.0.0.0/8","::1/128"]',
    shown: "CidrSet [ '10.0.0.0/8', '::1/128' ]",
  },
  {
    name: 'SuffixList',
    parser: 'fromText',
    opener: 'fromJSON',
    same: ['*.ck\ncom', 'COM\n*.ck\ncom'],
    others: ['com', '*.ck\norg'],
    json: '{"builtIn":false,"registry":["*.ck","com"],"private":[]}',
    shown: "SuffixList { builtIn: false, registry: [ '*.ck', 'com' ], private: [] }",
  },
];

describe.each(CLASSES)('$name', ({ name, parser, opener = parser, same, others, json, shown }) => {
  const Class = net[name];
  const [value, equal] = same.map((text) => Class[parser](text));
  const unequal = others.map((text) => Class[parser](text));

  test('equals what is equal, however it is compared', () => {
    expect(value.equals(equal)).toBe(true);
    expect(value.hashCode()).toBe(equal.hashCode());
    expect(value.hashCode()).toBe(value.hashCode() | 0);
    expect(value).toEqual(equal);
    deepStrictEqual(value, equal);
    expect(ImmutableSet([value, equal, ...unequal]).size).toBe(unequal.length + 1);
  });

  test('differs from all else', () => {
    for (const other of [...unequal, null, undefined, String(value), { ...value }]) {
      expect(value.equals(other)).toBe(false);
      notDeepStrictEqual(value, other);
    }
    for (const other of unequal) expect(value).not.toEqual(other);
    expect(unequal.some((other) => other.hashCode() !== value.hashCode())).toBe(true);
  });

  test('has a stored form, and shows it', () => {
    expect(JSON.stringify(value)).toBe(json);
    expect(Class[opener](JSON.parse(json))).toEqual(value);
    expect(inspect(value)).toBe(shown);
  });

  test('has no array that can be changed', () => {
    const arrays = Object.values(value)
      .flatMap((field) => [field, ...Object.values(field)])
      .filter(Array.isArray);
    expect(arrays.filter((array) => !Object.isFrozen(array))).toEqual([]);
  });

  test("works inside Vue's reactive", () => {
    expect(reactive({ value }).value).toBe(value);
  });

  test('refuses misuse from plain JavaScript', () => {
    expectRefusal(() => new Class(same[0]), 'ERR_INVALID_TYPE', `constructor is private; use ${name}.`);
    for (const wrong of [undefined, null, 7, {}, [same[0]]]) {
      expectRefusal(() => Class[parser](wrong), 'ERR_INVALID_TYPE', /must be a string/);
      expect(Class.tryParse(wrong)).toBeUndefined();
    }
  });

  test('refuses text past the limit, and shows little of it', () => {
    const text = ' '.repeat(opener === parser ? 1025 : 2 ** 25 + 1);
    const error = expectRefusal(() => Class[parser](text), 'ERR_LIMIT_EXCEEDED', /too long|at most 33554432/);
    expect(error.message.length).toBeLessThan(160);
    expect(Class.tryParse(text)).toBeUndefined();
  });

  test('makes of any text a value that round-trips, or a syntax error', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const parsed = Class.tryParse(text);
        if (parsed === undefined) {
          expect(thrownBy(() => Class[parser](text))).toMatchObject({
            name: 'SyntaxError',
            code: 'ERR_INVALID_SYNTAX',
          });
        } else {
          expect(Class[parser](text)).toEqual(parsed);
          expect(Class[opener](JSON.parse(JSON.stringify(parsed)))).toEqual(parsed);
        }
      }),
      { numRuns: 2000 },
    );
  });
});
