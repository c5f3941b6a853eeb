import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { CidrSet } from '../../src';
import { SAVED_FORMS } from '../support/saved-forms';

const LIST = '# Zürich, 1.1.1.1\n10.0.0.0/8\n\n192.168.1.7, 2001:db8::/32 # lab\n';

test.each(SAVED_FORMS)('reads a list with %s, and finds a bad entry in one', (_, save) => {
  expect(CidrSet.fromText(save(LIST)).toJSON()).toEqual(['10.0.0.0/8', '192.168.1.7/32', '2001:db8::/32']);
  expect(CidrSet.tryParse(save(LIST))).toEqual(CidrSet.fromText(LIST));
  const bad = save(`${LIST}::1, 10.0.0.256\n::2\n`);
  expectRefusal(
    () => CidrSet.fromText(bad),
    'ERR_INVALID_SYNTAX',
    /^the entry on line 5 .* "10.0.0.256": .*over 255/,
  );
  expect(CidrSet.tryParse(bad)).toBeUndefined();
});

test.each([
  '10.0.0.0/8 1.2.3.4',
  ',10.0.0.0/8,,\t1.2.3.4,',
  '10.0.0.0  / 8, 1.2.3.4#no space',
  '"10.0.0.0/8","","1.2.3.4"',
  '10.0.0.0/8\n\ufeff1.2.3.4',
])('reads %j', (text) => {
  expect(String(CidrSet.fromText(text))).toBe('1.2.3.4/32, 10.0.0.0/8');
});

test.each([
  ['10.1.2.3/8', 'the block begins at 10.0.0.0'],
  ['10.0.0.0 255.0.0.0', 'it is a netmask'],
  ['10.0.0.0,255.255.255.254', 'it is a netmask'],
  ['10.0.0.0 0.0.0.255', 'it is a netmask'],
  ['10.0.0.1 - 10.0.0.9', 'got "-"'],
  ['10.0.0.1-10.0.0.9', 'only digits and dots'],
  ['10.0.0.0/8;::1', 'it has a semicolon'],
  ['; 10.0.0.0/8', 'it has a semicolon'],
  ['10.0.0.0/8 office', 'got "office"'],
  ['"10.0.0.0/8', 'only digits and dots'],
  ['"10.0.0.1"0', 'only digits and dots'],
  ['fe80::1%eth0', 'no zone'],
  ['https://example.com', 'it is a URL'],
])('refuses %j, and says why', (text, cause) => {
  const error = expectRefusal(() => CidrSet.fromText(`\n${text}`), 'ERR_INVALID_SYNTAX', cause);
  expect(error.message).toMatch('line 2');
});

test('takes an address for a netmask only where it could be one', () => {
  for (const text of [
    '10.0.0.0\n255.0.0.0',
    '10.0.0.0/8 255.0.0.0',
    '::1 255.0.0.0',
    '10.0.0.1 255.0.0.0/8',
    '10.0.0.1 255.255.255.255',
    '10.0.0.1 224.0.0.0',
    '10.0.0.1 255.0.255.0',
  ]) {
    expect([...CidrSet.fromText(text)], text).toHaveLength(2);
  }
});

test('a list with no entries is the empty set', () => {
  for (const text of ['', '# none\n', new Uint8Array(0)]) expect(CidrSet.fromText(text).isEmpty()).toBe(true);
});

test('a legacy code page does no harm in a comment', () => {
  expect(CidrSet.fromText(Buffer.from(LIST, 'latin1'))).toEqual(CidrSet.fromText(LIST));
});

test.each(['::1', '#\xfe\n::1', '#\xff\n::1'])('does not take the bytes of %j for UTF-16', (text) => {
  expect(String(CidrSet.fromText(Buffer.from(text, 'latin1')))).toBe('::1/128');
});

test.each([
  ['UTF-16 read as UTF-8', Buffer.from(LIST, 'utf16le').toString()],
  ['UTF-32', Uint32Array.from(`\ufeff${LIST}`, (char) => char.codePointAt(0))],
  ['UTF-16 cut in half a character', Buffer.from('\ufeff10.0.0.12', 'utf16le').subarray(0, -1)],
])('says that %s is wrongly encoded', (_, saved) => {
  expectRefusal(() => CidrSet.fromText(saved), 'ERR_INVALID_SYNTAX', 'not UTF-8 or UTF-16');
});

test('copes with very long lines, and refuses bytes past the limit', () => {
  expect(String(CidrSet.fromText(`${' '.repeat(1e6)}::1${' '.repeat(1e6)},${'\r'.repeat(1e6)}`))).toBe(
    '::1/128',
  );
  expectRefusal(() => CidrSet.fromText('"1'.repeat(1e6)), 'ERR_LIMIT_EXCEEDED', /line 1 .* too long/);
  expectRefusal(
    () => CidrSet.fromText(new Uint8Array(2 ** 25 + 1)),
    'ERR_LIMIT_EXCEEDED',
    'at most 33554432',
  );
});
