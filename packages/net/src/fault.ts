import { describe, invalidSyntax, limitExceeded } from '@psidium/internal';

/**
 * Why text did not parse, as a clause for a message. Parsers return one in place of their value, and it is nearly
 * always a literal, so `tryParse` fails without building anything.
 */
export type Fault = string;

/** The longest text that a parser of one value reads. */
export const MAX_TEXT_LENGTH = 1024;
export const TOO_LONG = 'it is too long; the limit is 1,024 characters';

/** The error for a fault. */
export function refusal(name: string, expected: string, text: string, fault: Fault): Error {
  const start = `${name} must be ${expected}, got ${describe(text)}: `;
  return fault.startsWith('it is too long')
    ? limitExceeded(start + fault)
    : invalidSyntax(start + (commonSlip(text) ?? fault));
}

/** A URL or a stray space is the cause to name, whatever the parser tripped on first. */
function commonSlip(text: string): Fault | undefined {
  if (text.includes('://')) return 'it is a URL; take its host with new URL(text)';
  if (text !== text.trim()) return 'it has whitespace around it; trim it first';
  return /\s/.test(text) ? 'it has whitespace inside it' : undefined;
}

/** A parser's value, or `undefined` for a fault. */
export function unlessFault<T extends object>(parsed: T | Fault): T | undefined {
  return typeof parsed === 'string' ? undefined : parsed;
}
