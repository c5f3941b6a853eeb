import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { InternetDomainName, SuffixList } from '../../src';

const { from } = InternetDomainName;

test.each([
  ['https://example.com', 'it is a URL'],
  ['example.com ', 'it has whitespace'],
  ['example.com\ufeff', 'it has whitespace'],
  ['example.com:80', 'it has a colon, as a port or an IPv6 address has; see HostAndPort.fromString'],
  ['*.example.com', 'only letters, digits, hyphens and underscores'],
  ['a\u009f.com', 'only letters, digits, hyphens and underscores'],
  ['example..com', 'a label is empty'],
  ['', 'a label is empty'],
  ['-a.com', 'begins or ends with a hyphen'],
  ['_dmarc.example.org', 'pass { allowUnderscore: true }'],
  ['1.2.3.4', 'as in an IP address'],
  [`${'a'.repeat(64)}.com`, 'a label is over 63 characters'],
  [`${'a.'.repeat(126)}com`, 'over 253 characters'],
])('refuses %j, and says why', (text, cause) => {
  expectRefusal(() => from(text), 'ERR_INVALID_SYNTAX', cause);
});

test('says why a name has no top domain or parent', () => {
  const refuses = (call, message) => expectRefusal(call, 'ERR_INVALID_STATE', message);
  refuses(() => from('github.io').topPrivateDomain(), '"github.io" is itself a public suffix');
  refuses(() => from('db.invalid').topPrivateDomain(), '"db.invalid" has no public suffix');
  refuses(() => from('co.uk').topDomainUnderRegistrySuffix(), '"co.uk" is itself a registry suffix');
  refuses(() => from('com').parent(), 'no parent');
  expect([from('com').hasParent(), from('a.com').hasParent()]).toEqual([false, true]);
});

test('allowUnderscore allows nothing else', () => {
  const options = { allowUnderscore: true };
  expect(from('_sip._tcp.a_.org', options).parts()).toEqual(['_sip', '_tcp', 'a_', 'org']);
  expect(InternetDomainName.isValid('-a.org', options)).toBe(false);
  expect(InternetDomainName.isValid('_a.org', { allowUnderscore: false })).toBe(false);
});

test('the options pass to every name made from one, and are no part of its value', () => {
  const name = from('a.b.corp', {
    allowUnderscore: true,
    suffixList: SuffixList.builtIn().withRules(['corp']),
  });
  const made = name.parent().topPrivateDomain().publicSuffix().child('_ü').toASCII().toUnicode();
  expect([String(made), made.isTopPrivateDomain()]).toEqual(['_ü.corp', true]);
  expect(name).toEqual(from('a.b.corp'));
});

test('parts are the caller’s to change', () => {
  const name = from('example.com');
  name.parts().pop();
  expect(name.parts()).toEqual(['example', 'com']);
});

test('checks its arguments', () => {
  for (const call of [from, InternetDomainName.tryParse, InternetDomainName.isValid]) {
    expectRefusal(() => call('com', null), 'ERR_INVALID_TYPE', 'options must be an object');
    expectRefusal(() => call('com', { allowUnderscore: 1 }), 'ERR_INVALID_TYPE', 'allowUnderscore must be');
    expectRefusal(
      () => call('com', { suffixList: ['corp'] }),
      'ERR_INVALID_TYPE',
      'suffixList must be a SuffixList',
    );
  }
  expectRefusal(() => InternetDomainName.isValid(), 'ERR_INVALID_TYPE', 'text must be a string');
  expectRefusal(() => from('com').child(), 'ERR_INVALID_TYPE', 'leftParts must be a string');
  expectRefusal(() => from('com').child('a.'), 'ERR_INVALID_SYNTAX', /^leftParts .* a label is empty/);
});
