// Lists as people save them: in UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends.
import { limitExceeded, toBytes, type Bytes } from '@psidium/internal';
import { decodeText } from './decode-text';
import { refusal, type Fault } from './fault';

/** The most characters, or bytes, in a list: 32 MiB. */
const MAX_LIST_LENGTH = 33_554_432;

/** An entry of a list that did not parse. */
export interface BadEntry {
  readonly line: number;
  readonly text: string;
  readonly fault: Fault;
}

export function entryRefusal({ line, text, fault }: BadEntry, expected: string): Error {
  const garbled = /[\0\ufffd]/.test(text);
  const cause = 'it is not UTF-8 or UTF-16, or was decoded wrongly; pass the bytes of a file saved as either';
  return refusal(`the entry on line ${line}`, expected, text, garbled ? cause : fault);
}

/** The text of a list that is given as text or bytes. */
export function toSavedText(input: string | Bytes): string {
  const saved = typeof input === 'string' ? input : toBytes(input, 'text', 'a string or bytes');
  if (saved.length > MAX_LIST_LENGTH) {
    throw limitExceeded(`text must be at most ${MAX_LIST_LENGTH} characters or bytes, got ${saved.length}`);
  }
  return typeof saved === 'string' ? saved : decodeText(saved);
}

/** As `toSavedText`, but `undefined` for what it would refuse. */
export function trySavedText(input: unknown): string | undefined {
  if (typeof input === 'string') return input.length > MAX_LIST_LENGTH ? undefined : input;
  if (typeof input !== 'object' || input === null) return undefined;
  try {
    return toSavedText(input as Bytes);
  } catch {
    return undefined;
  }
}

/** Each line as it is, with its number. */
export function* linesOf(text: string): Generator<[line: number, text: string], undefined> {
  // "\r\r\n" is what a second conversion to Windows line ends leaves.
  const lineEnd = /\r{0,2}\n|[\r\x85\u2028\u2029]|$/g;
  for (let line = 1, start = 0; start < text.length; line++, start = lineEnd.lastIndex) {
    yield [line, text.slice(start, lineEnd.exec(text)?.index)];
  }
}

/** Each line that is not blank, trimmed, with its number. Trimming also takes off a byte-order mark. */
export function* numberedLines(text: string): Generator<[line: number, text: string]> {
  for (const [line, content] of linesOf(text)) {
    const trimmed = content.trim();
    if (trimmed !== '') yield [line, trimmed];
  }
}
