// pnpm conformance:peers [--write]: asks Redis, libmemcached, librdkafka and xxHash again, and fails if the committed
// answers differ. With --write, it replaces them instead.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { askLibmemcached, askLibrdkafka, askXxHash } from './libraries';
import { askRedis } from './redis';

const ANSWERS = join(import.meta.dirname, '../../answers/hashing-peers');
const PEERS = {
  libmemcached: askLibmemcached,
  librdkafka: askLibrdkafka,
  redis: askRedis,
  xxhash: askXxHash,
};

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const scratch = mkdtempSync(join(tmpdir(), 'psidium-peers-'));
try {
  mkdirSync(ANSWERS, { recursive: true });
  for (const [name, ask] of Object.entries(PEERS)) {
    const file = join(ANSWERS, `${name}.jsonl`);
    const text = (await ask(scratch)).map((row) => `${JSON.stringify(row)}\n`).join('');
    if (values.write) writeFileSync(file, text);
    const agrees = readFileSync(file, 'utf8') === text;
    console.log(`${name} gives ${agrees ? 'the same' : 'other'} answers.`);
    if (!agrees) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
