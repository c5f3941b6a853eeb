import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HostSpecifier, SuffixList } from '../../src';

test.each([
  [
    'localhost',
    { requirePublicSuffix: false },
    'no public suffix; to accept that, pass { requirePublicSuffix: false }',
  ],
  ['büro.lan', { requirePublicSuffix: false }, 'no public suffix'],
  ['_dmarc.example.org', { allowUnderscore: true }, 'pass { allowUnderscore: true }'],
  ['wiki.corp', { suffixList: SuffixList.builtIn().withRules(['corp']) }, 'no public suffix'],
])('%s needs an option', (text, options, cause) => {
  expectRefusal(() => HostSpecifier.from(text), 'ERR_INVALID_SYNTAX', cause);
  expectRefusal(() => HostSpecifier.fromValid(text, {}), 'ERR_INVALID_SYNTAX', cause);
  expect(HostSpecifier.from(text, options).toString()).toBe(text);
  expect(HostSpecifier.fromValid(text, options).toString()).toBe(text);
  expect(HostSpecifier.isValid(text, options)).toBe(true);
});

test.each([
  ['https://example.com', 'it is a URL'],
  ['example.com ', 'it has whitespace'],
  ['example.com:443', 'it has a port'],
  ['010.1.1.1', 'a number has a leading zero'],
  ['1.2.3', 'IPv4 must have 4 numbers'],
  ['0x7f.0.0.1', 'its last label begins with a digit'],
  ['１２７.０.０.１', 'digits that are not ASCII'],
  ['١.٢.٣.٤', 'digits that are not ASCII'],
  ['127.0.0.①', 'digits that are not ASCII'],
  ['127.0.0.\u00ad1', 'has no ASCII form'],
  ['[::g]', 'only hexadecimal digits and colons'],
])('refuses %j whatever the options, and says why', (text, cause) => {
  expectRefusal(() => HostSpecifier.from(text, { requirePublicSuffix: false }), 'ERR_INVALID_SYNTAX', cause);
});

test.each(['\uff0f', '\uff1f', '\uff03', '\uff20', '\uff1a', '\uff3c', '\u2100', '\uff01'])(
  'refuses a name with %s, which normalising turns into punctuation',
  (char) => {
    const text = `shop.example.org${char}.example.net`;
    expect(HostSpecifier.isValid(text)).toBe(false);
    expectRefusal(() => HostSpecifier.from(text), 'ERR_INVALID_SYNTAX', 'no ASCII form');
  },
);

test.each(['fe80::1%251', '[fe80::1%25251]'])('%s has the zone 251', (text) => {
  expect(HostSpecifier.from(text).toString()).toBe('[fe80::1%25251]');
});

test('checks its arguments, even for an address', () => {
  for (const call of [HostSpecifier.from, HostSpecifier.tryParse, HostSpecifier.isValid]) {
    expectRefusal(() => call('::1', false), 'ERR_INVALID_TYPE', 'options must be an object');
    expectRefusal(
      () => call('::1', { requirePublicSuffix: 0 }),
      'ERR_INVALID_TYPE',
      'requirePublicSuffix must be',
    );
  }
  expectRefusal(() => HostSpecifier.isValid(null), 'ERR_INVALID_TYPE', 'text must be a string');
});
