// What convert.ts does, one character at a time, for the compiler.
import type { CaseFormatName } from './styles';

// prettier-ignore
type Capital =
  | 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G' | 'H' | 'I' | 'J' | 'K' | 'L' | 'M'
  | 'N' | 'O' | 'P' | 'Q' | 'R' | 'S' | 'T' | 'U' | 'V' | 'W' | 'X' | 'Y' | 'Z';
type Small = Lowercase<Capital>;
type ToUpper<Char extends string> = Char extends Small ? Uppercase<Char> : Char;
type ToLower<Char extends string> = Char extends Capital ? Lowercase<Char> : Char;

type Camel = 'LOWER_CAMEL' | 'UPPER_CAMEL';
type LowerSeparated = 'LOWER_HYPHEN' | 'LOWER_UNDERSCORE';
type SeparatorOf<Format> = Format extends Camel ? '' : Format extends 'LOWER_HYPHEN' ? '-' : '_';

/** What came before a character. */
type Previous = 'nothing' | 'separator' | 'capital' | 'other';

/** A character in the target's case. */
type Recase<Char extends string, From, To, After extends Previous> = [From | To] extends [LowerSeparated]
  ? Char
  : [To, After] extends ['UPPER_UNDERSCORE', Previous] | [Camel, 'separator'] | ['UPPER_CAMEL', 'nothing']
    ? ToUpper<Char>
    : ToLower<Char>;

type IsPluralEnding<Rest> = Rest extends `s${Small}${string}`
  ? false
  : Rest extends `s${string}`
    ? true
    : false;

type StartsCamelWord<Char, Rest, From, Acronyms, After extends Previous> = [From, Char, After] extends [
  Camel,
  Capital,
  'capital' | 'other',
]
  ? [Acronyms, After] extends ['whole' | 'plural', 'capital']
    ? Rest extends `${Small}${string}`
      ? [Acronyms, IsPluralEnding<Rest>] extends ['plural', true]
        ? false
        : true
      : false
    : true
  : false;

type Written<Char extends string, Rest, From, To, Acronyms, After extends Previous> =
  Char extends SeparatorOf<From>
    ? SeparatorOf<To>
    : StartsCamelWord<Char, Rest, From, Acronyms, After> extends true
      ? `${SeparatorOf<To>}${Recase<Char, From, To, 'separator'>}`
      : Recase<Char, From, To, After>;

/** `Read` counts the characters, to give up well before the compiler would. */
type Walk<
  Text,
  From,
  To,
  Acronyms,
  After extends Previous = 'nothing',
  Done extends string = '',
  Read extends 0[] = [],
> = Text extends ''
  ? Done
  : Read['length'] extends 128
    ? string
    : Text extends `${infer Char}${infer Rest}`
      ? Walk<
          Rest,
          From,
          To,
          Acronyms,
          Char extends SeparatorOf<From> ? 'separator' : Char extends Capital ? 'capital' : 'other',
          `${Done}${Written<Char, Rest, From, To, Acronyms, After>}`,
          [...Read, 0]
        >
      : string;

/** As `Walk`, between the underscores at each end. They count as read. */
type WalkInside<
  Text,
  From,
  To,
  Acronyms,
  Before extends string = '',
  Behind extends string = '',
  Read extends 0[] = [],
> = Text extends ''
  ? `${Before}${Behind}`
  : Read['length'] extends 128
    ? string
    : Text extends `_${infer Rest}`
      ? WalkInside<Rest, From, To, Acronyms, `${Before}_`, Behind, [...Read, 0]>
      : Text extends `${infer Rest}_`
        ? WalkInside<Rest, From, To, Acronyms, Before, `${Behind}_`, [...Read, 0]>
        : Append<Walk<Text, From, To, Acronyms, 'nothing', Before, Read>, Behind>;

type Append<Text, Ending extends string> = string extends Text ? string : `${Text & string}${Ending}`;

/** Only a literal makes a required key; `string` and patterns make index signatures, which `{}` satisfies. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `object` satisfies no index signature
type IsLiteral<Text extends string> = {} extends Record<Text, true> ? false : true;

/** Each value that an option may have. */
type Setting<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

/** How a run of capitals is read, for each value that the two options may have. */
type AcronymRule<Whole, Plural> = Plural extends true ? 'plural' : Whole extends true ? 'whole' : 'letters';

/** A union in any of these gives the union of the results. */
type EachResult<Text, From, To, Acronyms, KeepsUnderscores> = From extends unknown
  ? To extends From
    ? Text
    : Acronyms extends unknown
      ? KeepsUnderscores extends true
        ? WalkInside<Text, From, To, Acronyms>
        : Walk<Text, From, To, Acronyms>
      : never
  : never;

/**
 * The type of `Text` once converted. It is a literal for a literal of up to 128 characters, and otherwise, or with
 * the `unicode` option, `string`.
 *
 * @example
 * type Key = ConvertCase<'user_id', 'LOWER_UNDERSCORE', 'LOWER_CAMEL'>; // 'userId'
 */
export type ConvertCase<
  Text extends string,
  From extends CaseFormatName,
  To extends CaseFormatName,
  Options = undefined,
> =
  true extends Setting<Options, 'unicode'>
    ? string
    : Text extends unknown
      ? IsLiteral<Text> extends false
        ? string
        : EachResult<
            Text,
            From,
            To,
            AcronymRule<Setting<Options, 'acronyms'>, Setting<Options, 'pluralAcronyms'>>,
            Setting<Options, 'keepOuterUnderscores'>
          >
      : never;
