import { InetAddress } from '../addresses/inet-address';
import type { Fault } from '../fault';
import { numberedLines } from '../saved-text';
import { AddressPairs, isAscending } from './address-pairs';
import { badEntry, IS_NETMASK, isNetmask, isWildcardMask, type Entries } from './entries';
import { closeUp, looksLikeEntry } from './entry-text';
import type { CidrListOptions } from './list-options';
import { isDirective, NginxRules, withoutDirective } from './nginx-rules';

/** An entry: in double quotes, as a spreadsheet saves it, or up to a space or a comma. A quote left over is one too. */
const ENTRY = /"([^\s,"]*)"(?![^\s,])|[^\s,]+/g;

const TABLE_ADVICE =
  'begin a comment with #, or if the text is a table, pass { column } with an index or a heading';
const HIDDEN_ENTRY =
  'a semicolon before it may begin a comment or separate entries; begin a comment with #, or if the text is a table, pass { column }';

/** Reads entries between line ends, commas, semicolons and spaces, or in nginx's directives. */
export function readLines(text: string, pairs: CidrListOptions['pairs'], entries: Entries): void {
  const rules = new NginxRules();
  const doubtful = new AddressPairs();
  for (const [line, content] of numberedLines(text)) {
    const statements = statementsOf(content, line);
    const texts = statements.flatMap((each) =>
      entryTexts(isDirective(each) ? rules.entriesOf(each, line) : each),
    );
    const [first, last] = texts.length === 2 ? texts.map((each) => InetAddress.tryParse(each)) : [];
    // Two directives on a line are two entries, whatever they hold.
    const isPair = first && last && !statements.some(isDirective);
    if (isPair && pairs === 'ranges') {
      const fault = entries.addRange(...(texts as [string, string]));
      if (fault !== undefined) throw badEntry(line, texts.join(), fault);
      continue;
    }
    texts.forEach((entry, at) => {
      const fault = entries.add(entry) ?? maskFault(texts[at - 1], entry);
      if (fault !== undefined) throw badEntry(line, entry, withAdvice(entry, fault));
    });
    if (isPair && pairs === undefined) doubtful.note(first, last, line);
  }
}

/** The parts of a line between its semicolons, up to any comment. */
function statementsOf(content: string, line: number): string[] {
  const [beforeHash = ''] = content.split('#', 1);
  const fields = closeUp(beforeHash).split(';');
  const statements = fields.map((field) => field.trim());
  // In nginx's syntax a semicolon only ends a directive.
  if (fields.length === 1 || isDirective(statements[0] as string)) return statements;

  const isEntry = (statement: string): boolean => looksLikeEntry(withoutDirective(statement));
  const comment =
    fields[0] === ''
      ? 0
      : statements.findIndex((each, at) => each !== '' && !isEntry(each) && mayBeginComment(fields, at));
  if (comment < 0) return statements;
  const hidden = statements.slice(comment).find(isEntry);
  if (hidden !== undefined) throw badEntry(line, withoutDirective(hidden).split(' ', 1).join(), HIDDEN_ENTRY);
  return statements.slice(0, comment);
}

/** Whether the semicolon before a field is set off as a comment's is: `a ;note` or `a; note`, but not `a; b; note`. */
function mayBeginComment(fields: readonly string[], at: number): boolean {
  return fields[at - 1]?.endsWith(' ') === true || (at === 1 && fields[at]?.startsWith(' ') === true);
}

function entryTexts(statement: string): string[] {
  return Array.from(statement.matchAll(ENTRY), ([whole, entry = whole]) => entry).filter(
    (entry) => entry !== '',
  );
}

/** A mask after an IPv4 address would pass as a second entry. */
function maskFault(before: string | undefined, entry: string): Fault | undefined {
  const address = InetAddress.tryParse(before);
  const mask = address?.version === 4 ? InetAddress.tryParse(entry) : undefined;
  if (!address || !mask || !(isNetmask(mask) || isWildcardMask(mask))) return undefined;
  return isWildcardMask(mask) && isAscending(address, mask)
    ? "it is a wildcard mask, or ends a range; write address/length, or pass { pairs: 'ranges' } or { column: [0, 1] }"
    : IS_NETMASK;
}

function withAdvice(entry: string, fault: Fault): Fault {
  if (looksLikeEntry(entry)) return fault;
  // What the address parser says of a plain word would only mislead.
  return `${/[.:]|^.{64}/.test(entry) ? fault : 'it is other text'}; ${TABLE_ADVICE}`;
}
