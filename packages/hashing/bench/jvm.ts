// The bulk cases beside Guava itself, in a JVM that stays up. They are left out where there is no JDK or no Guava.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import * as hashing from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { bulk } from './inputs';

const GUAVA = process.env.GUAVA_JAR ?? '/usr/share/java/guava.jar';
const NAMES = [
  'murmur3_32_fixed',
  'murmur3_128',
  'farmHashFingerprint64',
  'sha256',
  'crc32c',
  'crc32',
] as const;

/** Enough that the trip through the pipes counts for little. */
const REPEATS = 64;
const WARM_UP_BATCHES = 10;

function startGuava(name: string): () => Promise<unknown> {
  const source = join(import.meta.dirname, 'GuavaPeer.java');
  const child = spawn('java', ['-cp', GUAVA, source, name, String(bulk.length), String(REPEATS)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.write(bulk);
  // Only a pending answer keeps this process alive, and the JVM ends when its input does.
  const output = child.stdout;
  if (!(output instanceof Socket)) throw new Error("the JVM's output is not a pipe");
  child.unref();
  return async () => {
    output.ref();
    child.stdin.write('\n');
    const line = await lines.next();
    output.unref();
    return line.value as unknown;
  };
}

function besideGuava(name: (typeof NAMES)[number]): BenchCase {
  return {
    name: `${name} bulk, beside the JVM`,
    batch: { bytes: bulk.length * REPEATS },
    rounds: 11,
    async setUp(): Promise<Contest> {
      const run = startGuava(name);
      for (let batch = 0; batch < WARM_UP_BATCHES; batch++) await run();
      return {
        ours: () => String(Array.from({ length: REPEATS }, () => hashing[name]().hashBytes(bulk)).at(-1)),
        peers: [{ name: 'Guava', run }],
      };
    },
  };
}

const hasGuava = existsSync(GUAVA) && spawnSync('javac', ['-version']).status === 0;

export const jvmCases: readonly BenchCase[] = hasGuava ? NAMES.map(besideGuava) : [];
