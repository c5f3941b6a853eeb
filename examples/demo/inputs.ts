import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';

const ROOT = join(import.meta.dirname, '../..');
const SAMPLES = ['LICENSE', 'README.md', 'pnpm-lock.yaml'];

/** One buffer for every read. A fresh one for each would pile up until the garbage collector ran. */
const buffer = new Uint8Array(256 * 1024);

export interface Input {
  readonly path: string;
  /** The name to print. */
  readonly label: string;
  /** `Infinity` for a pipe, whose size is unknown. */
  readonly size: number;
}

export class UnreadableFile extends Error {
  constructor(label: string, cause: unknown) {
    const { errno = 0 } = cause as NodeJS.ErrnoException;
    super(`Cannot read ${label}: ${getSystemErrorMap().get(errno)?.[1] ?? String(cause)}`);
  }
}

/** The named files, all checked before any is read; with no names, three of the repository's own. */
export function findInputs(args: readonly string[]): Input[] {
  const names = args[0] === '--' ? args.slice(1) : args;
  if (names.length === 0) return SAMPLES.map((name) => inputOf(ROOT, name));
  // pnpm runs a script in the repository's root, and says here where the user was.
  return names.map((name) => inputOf(process.env.INIT_CWD ?? '.', name));
}

function inputOf(base: string, name: string): Input {
  const path = resolve(base, name);
  const label = /\p{Cc}/u.test(name) ? JSON.stringify(name) : name;
  const stats = orUnreadable(label, () => statSync(path));
  if (stats.isDirectory()) throw new UnreadableFile(label, 'it is a directory');
  return { path, label, size: stats.isFile() ? stats.size : Infinity };
}

/** Yields the file's bytes. A chunk is valid only until the next. */
export function* readChunks({ path, label }: Input): Generator<Uint8Array> {
  const file = orUnreadable(label, () => openSync(path, 'r'));
  try {
    for (let length; (length = orUnreadable(label, () => readSync(file, buffer))) > 0;) {
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

function orUnreadable<T>(label: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new UnreadableFile(label, error);
  }
}
