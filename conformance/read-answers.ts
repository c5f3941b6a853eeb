import { readFileSync } from 'node:fs';

/**
 * The rows of one of Guava's answer files, each keyed by its columns' names.
 *
 * @example
 * readAnswers<{ length: number; crc32: string }>('hashing/kernels');
 */
export function readAnswers<Row>(table: string): Row[] {
  const text = readFileSync(new URL(`answers/${table}.jsonl`, import.meta.url), 'utf8');
  const [columns, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as unknown[]);
  // A replay that loops over no rows would pass.
  if (!columns || rows.length === 0) throw new Error(`${table} holds no answers`);
  return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])) as Row);
}
