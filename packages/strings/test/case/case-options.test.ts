import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { CaseFormat } from '../../src';

const { LOWER_CAMEL, LOWER_HYPHEN, LOWER_UNDERSCORE, UPPER_CAMEL, UPPER_UNDERSCORE } = CaseFormat;

test.each([
  ['imageURLs', 'image_urls'],
  ['userIDsByName', 'user_ids_by_name'],
  ['URLs', 'urls'],
  ['myIDs2', 'my_ids2'],
  ['parseHTTPHeader', 'parse_http_header'],
  ['theDBUser', 'the_db_user'],
  ['nameAs', 'name_as'],
])('with plural acronyms, %s is %s', (text, result) => {
  expect(LOWER_CAMEL.to(LOWER_UNDERSCORE, text, { pluralAcronyms: true })).toBe(result);
});

test('an s with an accent, or with a small letter of any script after it, is no plural', () => {
  const convert = LOWER_CAMEL.converterTo(LOWER_HYPHEN, { pluralAcronyms: true, unicode: true });
  expect(['aBCs\u0301', 'aBCsé', 'aÉÉs'].map(convert)).toEqual(['a-b-cs\u0301', 'a-b-csé', 'a-éés']);
});

test.each([
  [LOWER_UNDERSCORE, LOWER_CAMEL, '_id', '_id'],
  [LOWER_UNDERSCORE, UPPER_CAMEL, '__user_id__', '__UserId__'],
  [LOWER_UNDERSCORE, LOWER_HYPHEN, '_max_age_', '_max-age_'],
  [LOWER_CAMEL, UPPER_UNDERSCORE, '_userId_', '_USER_ID_'],
  [UPPER_CAMEL, LOWER_UNDERSCORE, '_UserId', '_user_id'],
  [LOWER_UNDERSCORE, LOWER_CAMEL, '___', '___'],
  [LOWER_UNDERSCORE, LOWER_CAMEL, '', ''],
])('from %s to %s, the outer underscores of %j stay', (from, to, text, result) => {
  const converter = from.converterTo(to, { keepOuterUnderscores: true });
  expect([converter(text), converter.reverse()(result)]).toEqual([result, text]);
});

test('neither is on unless asked for', () => {
  expect(LOWER_UNDERSCORE.to(LOWER_CAMEL, '_id', { acronyms: true })).toBe('Id');
  expect(LOWER_CAMEL.to(LOWER_UNDERSCORE, 'imageURLs', { acronyms: true })).toBe('image_ur_ls');
});

test.each(['pluralAcronyms', 'keepOuterUnderscores'])('%s must be a boolean', (name) => {
  expectRefusal(() => LOWER_CAMEL.to(UPPER_CAMEL, 'a', { [name]: 1 }), 'ERR_INVALID_TYPE', `${name} must be`);
});
