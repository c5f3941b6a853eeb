// pnpm demo [FILE…]: fingerprints files, counts their distinct lines and shards them, all in constant memory.
import {
  concatenating,
  crc32c,
  farmHashFingerprint64,
  HashCode,
  hashStream,
  sha256,
  xxh3_64,
  type HashFunction,
} from '@psidium/hashing';
import { findInputs, readChunks, UnreadableFile, type Input } from './inputs';
import { LineHasher } from './line-hasher';
import { LineStats } from './line-stats';

const WARM_AFTER_BYTES = 50e6;

interface Column {
  readonly name: string;
  readonly fn: HashFunction;
  /** The hash as other tools print it. */
  readonly show: (code: HashCode) => string;
}

const COLUMNS: readonly Column[] = [
  { name: 'XXH3', fn: xxh3_64(), show: (code) => code.asUint64().toString(16).padStart(16, '0') },
  { name: 'FarmHash', fn: farmHashFingerprint64(), show: (code) => code.asLong().toString().padStart(20) },
  { name: 'CRC32C', fn: crc32c(), show: (code) => code.asUint32().toString(16).padStart(8, '0') },
  { name: 'SHA-256', fn: sha256(), show: (code) => code.toString() },
];

const allAtOnce = concatenating(COLUMNS.map(({ fn }) => fn));

/** Cuts the concatenated hash back into its parts. */
function cellsOf(code: HashCode): string[] {
  const bytes = code.asBytes();
  let at = 0;
  return COLUMNS.map(({ fn, show }) => show(HashCode.fromBytes(bytes.subarray(at, (at += fn.bits() / 8)))));
}

function count(value: number): string {
  return value.toLocaleString('en-US');
}

async function fingerprint(inputs: readonly Input[], stats: LineStats): Promise<void> {
  const widths = cellsOf(allAtOnce.hashString('')).map((cell) => cell.length);
  console.log([...COLUMNS.map(({ name }, index) => name.padEnd(widths[index] ?? 0)), 'File'].join('  '));

  let bytes = 0;
  let hashingMs = 0;
  const start = performance.now();
  for (const input of inputs) {
    const lines = new LineHasher((code) => stats.add(code));
    // The clock runs only while hashStream has the chunk, or is finishing.
    // eslint-disable-next-line @typescript-eslint/require-await -- hashStream takes an async source
    async function* chunks(): AsyncGenerator<Uint8Array> {
      for (const chunk of readChunks(input)) {
        lines.write(chunk);
        bytes += chunk.length;
        hashingMs -= performance.now();
        yield chunk;
        hashingMs += performance.now();
      }
      lines.end();
      hashingMs -= performance.now();
    }
    const code = await hashStream(allAtOnce, chunks());
    hashingMs += performance.now();
    console.log([...cellsOf(code), input.label].join('  '));
  }
  const totalMs = performance.now() - start;
  const speed = (ms: number): string => `${count(Math.round(bytes / ms / 1000))} MB/s`;

  console.log(
    `\nRead ${count(bytes)} bytes from ${count(inputs.length)} ${inputs.length === 1 ? 'file' : 'files'}.`,
  );
  console.log(
    `Throughput: ${speed(hashingMs)} for all four hashes, ${speed(totalMs)} with reading and the lines`,
  );
  if (bytes < WARM_AFTER_BYTES) console.log('  (mostly start-up; give it a large file to see full speed)');
  console.log(`Computed by: ${COLUMNS.map(({ name, fn }) => `${name} ${fn.backend}`).join(', ')}`);
  console.log(`Peak memory: ${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`);
}

function printLines(stats: LineStats): void {
  console.log(`\nLines: ${count(stats.total)}, about ${count(stats.distinct())} distinct (Bloom filter)`);
  console.log('Lines in each shard (consistentHash; equal lines share one):');
  const most = Math.max(...stats.shards, 1);
  for (const [shard, lines] of stats.shards.entries()) {
    const bar = '█'.repeat(Math.round((lines / most) * 40));
    console.log(`  ${shard}  ${bar.padEnd(40)}  ${count(lines).padStart(count(most).length)}`);
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  const inputs = findInputs(process.argv.slice(2));
  const stats = new LineStats(inputs.reduce((bytes, { size }) => bytes + size, 0));
  await fingerprint(inputs, stats);
  printLines(stats);
} catch (error) {
  if (!(error instanceof UnreadableFile)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
