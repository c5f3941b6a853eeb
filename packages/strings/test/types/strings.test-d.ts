import {
  CaseFormat,
  emptyToNull,
  isNullOrEmpty,
  Joiner,
  Splitter,
  type CaseConverter,
  type CaseFormatName,
  type CaseOptions,
  type ConvertCase,
  type ErrorCode,
} from '@psidium/strings';
import { expectTypeOf } from 'vitest';

const { LOWER_CAMEL, LOWER_HYPHEN, LOWER_UNDERSCORE, UPPER_CAMEL, UPPER_UNDERSCORE } = CaseFormat;

declare const maybe: string | null | undefined;
declare const text: string;
declare const flag: boolean;
declare const options: CaseOptions;
declare const column: 'user_id' | 'created_at';
declare const pattern: `user_${string}`;
declare const numbered: `line_${number}`;
declare const branded: string & { brand: 'id' };

// isNullOrEmpty narrows both ways, and an empty string stays possible.
if (isNullOrEmpty(maybe)) expectTypeOf(maybe).toEqualTypeOf<'' | null | undefined>();
else expectTypeOf(maybe).toEqualTypeOf<string>();
expectTypeOf(emptyToNull(maybe)).toEqualTypeOf<string | null>();

// Literals give literals.
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, 'user_id')).toEqualTypeOf<'userId'>();
expectTypeOf(LOWER_UNDERSCORE.to(UPPER_CAMEL, column)).toEqualTypeOf<'UserId' | 'CreatedAt'>();
expectTypeOf(LOWER_CAMEL.to(UPPER_UNDERSCORE, 'userID')).toEqualTypeOf<'USER_I_D'>();
expectTypeOf(LOWER_CAMEL.to(UPPER_UNDERSCORE, 'userID', { acronyms: true })).toEqualTypeOf<'USER_ID'>();
expectTypeOf(LOWER_CAMEL.to(LOWER_HYPHEN, 'aB', { unicode: false })).toEqualTypeOf<'a-b'>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, 'to_string')).toEqualTypeOf<'toString'>();
expectTypeOf(LOWER_CAMEL.to(LOWER_UNDERSCORE, 'toString')).toEqualTypeOf<'to_string'>();
expectTypeOf(LOWER_CAMEL.to(UPPER_CAMEL, 'constructor')).toEqualTypeOf<'Constructor'>();
expectTypeOf(CaseFormat.valueOf('LOWER_CAMEL').to(LOWER_HYPHEN, 'aB')).toEqualTypeOf<'a-b'>();

expectTypeOf(
  LOWER_CAMEL.to(LOWER_UNDERSCORE, 'imageURLs', { pluralAcronyms: true }),
).toEqualTypeOf<'image_urls'>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, '_id', { keepOuterUnderscores: true })).toEqualTypeOf<'_id'>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, '_id', { keepOuterUnderscores: flag })).toEqualTypeOf<
  '_id' | 'Id'
>();
expectTypeOf(LOWER_CAMEL.converterTo(LOWER_HYPHEN, { pluralAcronyms: flag })('myIDs')).toEqualTypeOf<
  'my-ids' | 'my-i-ds'
>();

// What the compiler cannot know gives every result that is possible.
expectTypeOf(LOWER_CAMEL.to(LOWER_HYPHEN, 'userID', { acronyms: flag })).toEqualTypeOf<
  'user-id' | 'user-i-d'
>();
expectTypeOf(LOWER_CAMEL.to(flag ? LOWER_HYPHEN : UPPER_CAMEL, 'aB')).toEqualTypeOf<'a-b' | 'AB'>();
expectTypeOf((flag ? LOWER_HYPHEN : LOWER_CAMEL).to(UPPER_UNDERSCORE, 'aB')).toEqualTypeOf<'AB' | 'A_B'>();
expectTypeOf(LOWER_CAMEL.to(CaseFormat.valueOf(text), 'aB')).toEqualTypeOf<
  'a-b' | 'a_b' | 'aB' | 'AB' | 'A_B'
>();
expectTypeOf(LOWER_CAMEL.to(LOWER_HYPHEN, 'aB', options)).toEqualTypeOf<string>();
expectTypeOf(LOWER_CAMEL.to(LOWER_HYPHEN, 'aÉ', { unicode: true })).toEqualTypeOf<string>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, text)).toEqualTypeOf<string>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, pattern)).toEqualTypeOf<string>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, numbered)).toEqualTypeOf<string>();
expectTypeOf(LOWER_UNDERSCORE.to(LOWER_CAMEL, branded)).toEqualTypeOf<string>();
expectTypeOf(CaseFormat.detect(text)?.to(LOWER_CAMEL, text)).toEqualTypeOf<string | undefined>();

// Options that may be absent may give either result.
declare const perhaps: { acronyms: true } | undefined;
expectTypeOf(LOWER_CAMEL.to(LOWER_HYPHEN, 'userID', perhaps)).toEqualTypeOf<'user-id' | 'user-i-d'>();

const toKey = LOWER_UNDERSCORE.converterTo(LOWER_CAMEL, { acronyms: true });
expectTypeOf(toKey('user_id')).toEqualTypeOf<'userId'>();
expectTypeOf(toKey.reverse().convert('userID')).toEqualTypeOf<'user_id'>();
expectTypeOf(toKey.convertAll([column])).toEqualTypeOf<('userId' | 'createdAt')[]>();
expectTypeOf([text].map(toKey)).toEqualTypeOf<string[]>();
toKey satisfies (text: string) => string;
LOWER_CAMEL.converterTo(LOWER_HYPHEN) satisfies CaseConverter<'LOWER_CAMEL', 'LOWER_HYPHEN'>;

// Each constant is a plain CaseFormat, and generic code gets a string.
[LOWER_CAMEL, UPPER_UNDERSCORE] satisfies CaseFormat[];
export function convertAny<Text extends string, To extends CaseFormatName>(
  to: CaseFormat<To>,
  from: Text,
): string {
  return LOWER_CAMEL.to(to, from);
}

type CamelKeys<Row> = {
  [Key in keyof Row & string as ConvertCase<Key, 'LOWER_UNDERSCORE', 'LOWER_CAMEL'>]: Row[Key];
};
expectTypeOf<CamelKeys<{ user_id: number }>>().toEqualTypeOf<{ userId: number }>();

expectTypeOf(Splitter.on(';').withKeyValueSeparator('=').split(text)).toEqualTypeOf<Map<string, string>>();
Joiner.on('&')
  .withKeyValueSeparator('=')
  .join(Object.entries({ a: 1 }));

// @ts-expect-error a target is a format, not its name
LOWER_CAMEL.to('UPPER_CAMEL', text);
// @ts-expect-error an option that does not exist
LOWER_CAMEL.to(UPPER_CAMEL, text, { acronym: true });
// @ts-expect-error entries are pairs
Joiner.on('&').withKeyValueSeparator('=').join([1, 2]);
// @ts-expect-error internals are not declared
export const { rules } = Splitter.on(',');

expectTypeOf<'ERR_INVALID_SYNTAX'>().toExtend<ErrorCode>();
