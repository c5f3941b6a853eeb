// Asks Guava again, and fails if the committed answers differ. With --write, it replaces them instead.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkGuavaReadsOurFilters } from './hashing/bloom-to-guava';
import { compileJava } from './jvm';

function readTables(dir: string): Map<string, string> {
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.jsonl'),
  );
  return new Map(names.map((name) => [name, readFileSync(join(dir, name), 'utf8')]));
}

const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values;
const answersDir = join(import.meta.dirname, 'answers');
const scratch = mkdtempSync(join(tmpdir(), 'psidium-conformance-'));
try {
  const runJava = compileJava(join(scratch, 'classes'));
  const freshDir = join(scratch, 'answers');
  runJava(['Main', freshDir]);
  if (write) {
    rmSync(answersDir, { recursive: true, force: true });
    cpSync(freshDir, answersDir, { recursive: true });
  }

  const fresh = readTables(freshDir);
  const committed = readTables(answersDir);
  const faults = [...new Set([...fresh.keys(), ...committed.keys()])]
    .filter((name) => fresh.get(name) !== committed.get(name))
    .map((name) => `answers/${name} is not what Guava says now`)
    .concat(checkGuavaReadsOurFilters(runJava));
  if (faults.length > 0) {
    console.error(faults.join('\n'));
    process.exitCode = 1;
  } else {
    console.log(`Guava gives the same ${fresh.size} tables of answers, and reads our Bloom filters.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
