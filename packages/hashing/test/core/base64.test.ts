import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { crc32c, HashCode, sha256, sha384, sha512 } from '../../src';

test('each form is that of a Buffer, and is read back, at every length', () => {
  for (let length = 1; length <= 70; length++) {
    const bytes = Buffer.from(seededBytes(length));
    const code = HashCode.fromBytes(bytes);
    const [standard, url] = [bytes.toString('base64'), bytes.toString('base64url')];
    expect([code.toBase64(), code.toBase64Url()]).toEqual([standard, url]);
    for (const text of [standard, url, standard.replaceAll('=', ''), url.padEnd(standard.length, '=')]) {
      expect(HashCode.fromBase64(text)).toEqual(code);
    }
    expect(code.reversed().toString()).toBe(bytes.reverse().toString('hex'));
  }
});

test('a checksum header is big-endian', () => {
  expect(crc32c().hashString('123456789').reversed().toBase64()).toBe('4waSgw==');
});

test('fromBase64 forgives nothing', () => {
  const texts = [
    '',
    '=',
    '====',
    'A',
    'AAAAA',
    'AA=',
    'AAA==',
    'AAAA====',
    'AB==',
    'AA==AA==',
    'AA AA',
    'AAAA\n',
    '+_AA',
    'éAAA',
  ];
  for (const text of texts)
    expectRefusal(() => HashCode.fromBase64(text), 'ERR_INVALID_SYNTAX', 'must be base64');
  expectRefusal(() => HashCode.fromBase64(7), 'ERR_INVALID_TYPE', 'text must be a string');
});

test('fromBase64 refuses a subresource integrity value, even one that happens to be base64url', () => {
  for (const [name, fn] of Object.entries({ sha256, sha384, sha512 })) {
    for (let n = 0; n < 200; n++) {
      const integrity = `${name}-${fn().hashInt(n).toBase64()}`;
      expectRefusal(() => HashCode.fromBase64(integrity), 'ERR_INVALID_SYNTAX', `prefix ${name}-`);
    }
  }
  const lookalike = `sha384-${'A'.repeat(57)}`;
  expect(HashCode.fromBase64(lookalike).toBase64Url()).toBe(lookalike);
});

test('toString refuses any form but hexadecimal, and names the method for it', () => {
  const code = sha256().hashString('abc');
  expectRefusal(() => code.toString('base64'), 'ERR_INVALID_VALUE', 'use toBase64()');
  expectRefusal(() => code.toString('base64url'), 'ERR_INVALID_VALUE', 'use toBase64Url()');
  for (const format of ['latin1', 10])
    expectRefusal(() => code.toString(format), 'ERR_INVALID_VALUE', 'use asBytes()');
  for (const format of ['hex', 'HEX', 16]) expect(code.toString(format)).toMatch(/^ba7816bf/);
});
