// Builds the packages named, or else all, each unless its sources and its output are as the last build left them. Nearly every
// root script begins with this one, so it has to be quick and quiet when there is nothing to do.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { choosePackages, packageDir, ROOT } from './packages';

const STAMP_DIR = join(ROOT, 'node_modules/.cache/psidium');
const SHARED_INPUTS = [
  'pnpm-lock.yaml',
  'tsconfig.base.json',
  'tsup.base.ts',
  'scripts/build',
  'packages/internal/src',
];
const NOT_BUILT_FROM = new Set([
  'node_modules',
  'test',
  'bench',
  'README.md',
  'CHANGELOG.md',
  'api-report.md',
]);

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .map((name) => join(path, name))
    .filter((file) => statSync(file).isFile());
}

function stampOf(dir: string): string {
  const own = readdirSync(dir).filter((name) => !NOT_BUILT_FROM.has(name));
  const paths = [...SHARED_INPUTS.map((name) => join(ROOT, name)), ...own.map((name) => join(dir, name))];
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

async function build(name: string): Promise<void> {
  const dir = packageDir(name);
  const stampFile = join(STAMP_DIR, name);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stampOf(dir)) return;

  console.error(`Building @psidium/${name}`);
  // Through a shell, which Windows needs in order to find tsup.
  const child = spawn('tsup', { cwd: dir, shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status !== 0) {
    console.error(`@psidium/${name} did not build`);
    process.exitCode = 1;
    return;
  }
  mkdirSync(STAMP_DIR, { recursive: true });
  writeFileSync(stampFile, stampOf(dir));
}

// One queue, which a worker for each core takes from.
const queue = choosePackages(process.argv.slice(2)).values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const name of queue) await build(name);
  }),
);
