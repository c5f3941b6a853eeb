import { parseAllDocuments } from 'yaml';
import { fieldsOf, type Lockfile } from './lockfile';
import { readNpm } from './read-npm';
import { readPnpm } from './read-pnpm';

/** Reads npm's or pnpm's lockfile, whatever the file is called. */
export function readLockfile(bytes: Uint8Array): Lockfile {
  const top = fieldsOf(parse(decode(bytes)), 'a lockfile');
  const version = top.lockfileVersion;
  if (version === 2 || version === 3) return readNpm(top);
  if (version === '9.0') return readPnpm(top);
  throw new Error(
    `lockfileVersion must be 2 or 3 (npm 7 and later) or "9.0" (pnpm 9 and later), got ${version === undefined ? 'none' : JSON.stringify(version)}`,
  );
}

/** UTF-8, or UTF-16 with a byte-order mark, which is what a redirection in Windows PowerShell writes. */
function decode(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function parse(text: string): unknown {
  if (text.trimStart().startsWith('{')) return JSON.parse(text);
  // The check for repeated keys takes quadratic time. Where there are several documents, the project's is the last.
  const document = parseAllDocuments(text, { uniqueKeys: false }).at(-1);
  const [fault] = document?.errors ?? [];
  if (fault) throw new Error(`the file is neither JSON nor YAML: ${fault.message}`);
  return document?.toJS();
}
