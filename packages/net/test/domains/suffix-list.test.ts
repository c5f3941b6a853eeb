import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { InternetDomainName, SuffixList } from '../../src';
import { SAVED_FORMS } from '../support/saved-forms';

function suffixesOf(text, suffixList) {
  const name = InternetDomainName.from(text, { suffixList });
  return [name.publicSuffix()?.toString(), name.registrySuffix()?.toString()];
}

/** The list's algorithm, step by step, without the default rule. */
function modelSuffix(name, rules) {
  const labels = name.split('.');
  const matching = rules
    .map((rule) => ({ isException: rule[0] === '!', parts: rule.replace('!', '').split('.') }))
    .filter(({ parts }) => parts.length <= labels.length)
    .filter(({ parts }) => parts.every((part, at) => part === '*' || part === labels.at(at - parts.length)))
    .sort((a, b) => b.isException - a.isException || b.parts.length - a.parts.length);
  return matching[0] && labels.slice(matching[0].isException - matching[0].parts.length).join('.');
}

test("follows the list's algorithm", () => {
  const name = (minLength, maxLength) =>
    fc.array(fc.constantFrom('a', 'b'), { minLength, maxLength }).map((labels) => labels.join('.'));
  const rules = fc.array(
    fc.oneof(
      name(1, 3),
      name(1, 2).map((rule) => `*.${rule}`),
      name(2, 3).map((rule) => `!${rule}`),
    ),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(rules, rules, name(1, 5), (registry, others, text) => {
      const expected = [modelSuffix(text, [...registry, ...others]), modelSuffix(text, registry)];
      expect(suffixesOf(text, SuffixList.fromJSON({ builtIn: false, registry, private: others }))).toEqual(
        expected,
      );
      expect(
        suffixesOf(text, SuffixList.builtIn().withRules(registry, { registry: true }).withRules(others)),
      ).toEqual(expected);
    }),
    { numRuns: 2000 },
  );
});

describe('rules added to the built-in list', () => {
  const list = SuffixList.builtIn().withRules([
    '.Corp',
    'uk',
    '*.t.example.com',
    '*.ck',
    '!shop.mm',
    '*.bücher.de',
    '!ö.bücher.de',
  ]);

  test.each([
    ['wiki.corp', 'corp', undefined],
    ['a.co.uk', 'co.uk', 'co.uk'],
    ['a.github.io', 'github.io', 'io'],
    ['a.b.t.example.com', 'b.t.example.com', 'com'],
    ['t.example.com', 'com', 'com'],
    ['www.ck', 'ck', 'ck'],
    ['shop.mm', 'mm', 'shop.mm'],
    ['a.bücher.de', 'a.bücher.de', 'de'],
    ['a.xn--bcher-kva.de', 'a.xn--bcher-kva.de', 'de'],
    ['ö.bücher.de', 'bücher.de', 'de'],
  ])('give %s the suffixes %s and %s', (text, ...suffixes) => {
    expect(suffixesOf(text, list)).toEqual(suffixes);
  });

  test('make a new list, with a stored form of its own', () => {
    const base = SuffixList.builtIn().withRules(['corp'], { registry: true });
    const json = '{"builtIn":true,"registry":["corp"],"private":["xn--tda.corp"]}';
    expect(JSON.stringify(base.withRules(['ü.corp']))).toBe(json);
    expect(suffixesOf('a.ü.corp', SuffixList.fromJSON(JSON.parse(json)))).toEqual(['ü.corp', 'corp']);
    base.toJSON().registry.pop();
    expect([String(base), String(SuffixList.fromText('a\nb'))]).toEqual([
      'the built-in list and 1 rule',
      '2 rules',
    ]);
  });

  test('are checked', () => {
    expectRefusal(() => list.withRules('corp'), 'ERR_INVALID_TYPE', 'rules must be an iterable');
    expectRefusal(() => list.withRules([1]), 'ERR_INVALID_TYPE', 'rules[0] must be a string');
    expectRefusal(
      () => list.withRules(['a', 'b..c']),
      'ERR_INVALID_SYNTAX',
      /^rules\[1\] .* a label is empty/,
    );
    expectRefusal(() => list.withRules(['a'.repeat(1025)]), 'ERR_LIMIT_EXCEEDED', 'too long');
    expectRefusal(() => list.withRules([], true), 'ERR_INVALID_TYPE', 'options must be an object');
    expectRefusal(
      () => list.withRules([], { registry: 1 }),
      'ERR_INVALID_TYPE',
      'registry must be a boolean',
    );
    expectRefusal(() => SuffixList.fromJSON(null), 'ERR_INVALID_TYPE', 'json must be an object');
    expectRefusal(() => SuffixList.fromJSON({}), 'ERR_INVALID_TYPE', 'json.builtIn must be a boolean');
    expectRefusal(
      () => SuffixList.fromJSON({ builtIn: true, registry: [] }),
      'ERR_INVALID_TYPE',
      'json.private',
    );
  });
});

describe("a list's text", () => {
  const TEXT = [
    '// ===BEGIN ICANN DOMAINS===',
    'zz // a comment',
    '',
    '*.é.zz',
    '// ===END ICANN DOMAINS===',
    '// ===BEGIN PRIVATE DOMAINS===',
    'pages.zz',
    '// ===END PRIVATE DOMAINS===',
    'corp',
    '',
  ].join('\n');

  test.each(SAVED_FORMS)('is read with %s, and so is the number of a bad line', (_, save) => {
    const expected = { builtIn: false, registry: ['*.xn--9ca.zz', 'corp', 'zz'], private: ['pages.zz'] };
    expect(SuffixList.fromText(save(TEXT)).toJSON()).toEqual(expected);
    expectRefusal(
      () => SuffixList.fromText(save(`${TEXT}a..b\n`)),
      'ERR_INVALID_SYNTAX',
      'the entry on line 10',
    );
  });

  test('replaces the built-in list', () => {
    const list = SuffixList.fromText(TEXT);
    expect(suffixesOf('a.pages.zz', list)).toEqual(['pages.zz', 'zz']);
    expect(suffixesOf('example.com', list.withRules(['org']))).toEqual([undefined, undefined]);
  });

  test.each([
    ['', 'it has no rules'],
    ['// only this', 'it has no rules'],
    [TEXT.slice(0, TEXT.indexOf('ges.zz')), 'the PRIVATE section that begins on line 6 has no end'],
    ['<html>', 'only letters, digits, hyphens and underscores'],
    ['corp lan', 'got "corp lan": it has whitespace'],
    ['a.*.zz', 'a wildcard must be the whole first label'],
    ['*', 'a wildcard must be the whole first label'],
    ['!zz', 'an exception must have two labels'],
    ['a／b.zz', 'it has no ASCII form'],
    [Buffer.from(TEXT, 'latin1'), 'not UTF-8 or UTF-16'],
  ])('is refused, case %#', (text, cause) => {
    expectRefusal(() => SuffixList.fromText(text), 'ERR_INVALID_SYNTAX', cause);
    expect(SuffixList.tryParse(text)).toBeUndefined();
  });
});
