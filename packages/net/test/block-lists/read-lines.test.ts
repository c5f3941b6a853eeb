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
  ['0.0.0.0,0.255.255.255', "or pass { pairs: 'ranges' }"],
  ['10.1.2.3/255.0.0.0', 'pass { roundDown: true }'],
  ['10.0.0.0/0.0.0.255', 'a netmask must be ones and then zeros'],
  ['10.0.0.9-10.0.0.1', 'first address comes after its last'],
  ['10.0.0.1-9', "the range's last address is bad"],
  ['10.0.0.1-', "the range's last address is bad"],
  ['10.0.0.1-::1', 'of the same IP version'],
  ['10.0.0.0-255.0.0.0', 'ends in a netmask'],
  ['fe80::1-fe80::2%eth0', 'no zone'],
  ['; 10.0.0.0/8', 'may begin a comment or separate entries'],
  ['::1 ; office ; 10.0.0.0/8', 'may begin a comment or separate entries'],
  ['::1;office', 'got "office"'],
  ['::1; ::2; office', 'got "office"'],
  ['::1 ; 10.0.0.256', 'over 255'],
  ['::1 ; 1O.0.0.1', 'got "1O.0.0.1"'],
  ['::1 ; 10.0/16', 'got "10.0/16"'],
  ['::1 ; 2001:db8:/32', 'got "2001:db8:/32"'],
  ['::1 ; １０.０.０.１', 'got "１０.０.０.１"'],
  ['allow ::1; allow office;', 'got "office"'],
  ['set_real_ip_from unix:;', 'got "unix:"'],
  ['real_ip_header X-Real-IP set_real_ip_from ::1;', 'got "X-Real-IP"'],
  ['allow all;', 'may only close a list of the opposite rule'],
  ['Network,Office', 'if the text is a table, pass { column }'],
  ['192.0.2.0/24,US,US-CA,,', 'if the text is a table, pass { column }'],
  ['10.1.0.0/16;Oslo', 'if the text is a table, pass { column }'],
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

test.each([
  ['; a list, 2026\n198.51.100.0/24 ; case 17', '198.51.100.0/24'],
  [';;; 21.12.2026, 12:30:00\n;\n198.51.100.0/24; seen from 192.0.2.1; again', '198.51.100.0/24'],
  ['192.0.2.0/25;198.51.100.0/24', '192.0.2.0/25, 198.51.100.0/24'],
  ['"192.0.2.0/25" ; 198.51.100.0/24; ::1;; ;allow for now', '192.0.2.0/25, 198.51.100.0/24, ::1/128'],
  ['192.0.2.0/255.255.255.0, 2001:db8::/ffff:ffff::', '192.0.2.0/24, 2001:db8::/32'],
  ['192.0.2.1, 192.0.2.9', '192.0.2.1/32, 192.0.2.9/32'],
  ['set_real_ip_from 203.0.113.0/24;', '203.0.113.0/24'],
  ['set_real_ip_from\t::1;\nreal_ip_header X-Forwarded-For;\nreal_ip_recursive on;', '::1/128'],
  [
    'allow 10.0.0.0; allow 10.0.0.3; # two\nallow 10.0.1.0; allow 10.0.1.3;\ndeny all;',
    '10.0.0.0/32, 10.0.0.3/32, 10.0.1.0/32, 10.0.1.3/32',
  ],
  ['deny 10.0.0.0/8;\nallow all;', '10.0.0.0/8'],
  ['::-::7, ::2-::3, ::4-::f, 0.0.0.0-255.255.255.255', '0.0.0.0/0, ::/124'],
])('reads %j as %s', (text, blocks) => {
  expect(String(CidrSet.fromText(text))).toBe(blocks);
});

test.each(['-', ' - ', '\t-', ' \u2013 '])('reads a range with %j', (dash) => {
  const addresses = Array.from({ length: 11 }, (_, at) => `192.0.2.${at + 10}`);
  expect(CidrSet.fromText(`192.0.2.10${dash}192.0.2.20`)).toEqual(CidrSet.from(addresses));
});

test.each([
  ['allow 10.0.0.0/8;\n\ndeny 10.1.0.0/16;', /^line 3 has "deny 10.1.0.0\/16", but line 1 has allow/],
  ['deny 10.1.0.0/16;\nallow 10.0.0.0/8;', /^line 2 .* cannot mix allow and deny/],
  ['allow ::1;\ndeny all;\nallow ::2;', /^line 3 .* never reaches/],
  ['allow ::1;\nallow all;', /^line 2 .* opposite rule/],
])('refuses the rules %j by line', (text, message) => {
  expectRefusal(() => CidrSet.fromText(text), 'ERR_INVALID_SYNTAX', message);
});

test.each([',', ';', '\t', ' '])('lines of two addresses with %j between them need an option', (between) => {
  const text = `10.0.0.0${between}10.0.255.255\n10.4.0.0${between}10.7.255.255\n`;
  expectRefusal(() => CidrSet.fromText(text), 'ERR_INVALID_SYNTAX', /ambiguous.* line 1.*pairs.*column/);
  expect(CidrSet.tryParse(text)).toBeUndefined();
  expect(String(CidrSet.tryParse(`${text}::1`, { pairs: 'ranges' }))).toBe(
    '10.0.0.0/16, 10.4.0.0/14, ::1/128',
  );
  expect([...CidrSet.fromText(text, { pairs: 'addresses' })].map(({ size }) => size)).toEqual([
    1n,
    1n,
    1n,
    1n,
  ]);
});

test.each([
  ['the aligned pair comes last', '10.0.0.1,10.0.0.9\n::1\n"10.0.1.8","10.0.1.15" # lab', true],
  ['each is a run of whole blocks', '10.0.1.0,10.0.3.255\n10.0.8.0,10.0.10.255', true],
  ['they are IPv6', '2001:db8::,2001:db8::ffff\n::1,::5', true],
  ['there is one', '10.0.0.0,10.0.255.255\n::1', false],
  ['none is aligned', '8.8.4.4, 8.8.8.8\n1.0.0.1, 1.1.1.1', false],
  ['only one ascends', '10.0.0.0,10.0.0.255\n10.0.2.9,10.0.2.1', false],
  ['both readings agree', '10.0.0.2,10.0.0.3\n10.0.0.7,10.0.0.8', false],
  ['the lines have three', '10.0.0.0,10.0.0.255,::1\n10.0.1.0,10.0.1.255,::2', false],
])('whether pairs are ambiguous where %s', (_, text, isAmbiguous) => {
  expect(CidrSet.tryParse(text)).toEqual(
    isAmbiguous ? undefined : CidrSet.fromText(text, { pairs: 'addresses' }),
  );
});

test('a pair that should be a range and is none is refused', () => {
  expectRefusal(
    () => CidrSet.fromText('::2,::1', { pairs: 'ranges' }),
    'ERR_INVALID_SYNTAX',
    /line 1 .* comes after/,
  );
});

test('rounds down when asked', () => {
  expect(String(CidrSet.fromText('192.0.2.7/24, 10.1.2.3/255.0.0.0', { roundDown: true }))).toBe(
    '10.0.0.0/8, 192.0.2.0/24',
  );
  expectRefusal(
    () => CidrSet.fromText('::ffff:1.2.3.4/8', { roundDown: true }),
    'ERR_INVALID_SYNTAX',
    'from 96 to 128',
  );
});

test('works as a callback', () => {
  const texts = ['::1', '10.0.0.1, 10.0.0.9'];
  const sets = texts.map((text) => CidrSet.fromText(text));
  expect([texts.map(CidrSet.fromText), Array.from(texts, CidrSet.tryParse)]).toEqual([sets, sets]);
});

test.each([
  [{ colum: 0 }, 'ERR_INVALID_TYPE', 'each key of options'],
  [{ column: -1 }, 'ERR_INVALID_VALUE', 'column must be an integer'],
  [{ column: [0, null] }, 'ERR_INVALID_TYPE', 'an index or a heading'],
  [{ column: ' ' }, 'ERR_INVALID_VALUE', 'empty heading'],
  [{ column: [0] }, 'ERR_INVALID_VALUE', 'an array of two'],
  [{ pairs: true }, 'ERR_INVALID_VALUE', 'pairs must be'],
  [{ pairs: 'ranges', column: 0 }, 'ERR_INVALID_VALUE', 'only one'],
  [{ roundDown: 1 }, 'ERR_INVALID_TYPE', 'roundDown must be a boolean'],
])('refuses the options %j', (options, code, message) => {
  for (const read of [CidrSet.fromText, CidrSet.tryParse])
    expectRefusal(() => read('::1', options), code, message);
});
