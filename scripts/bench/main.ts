// pnpm bench [package] [part of a case's name]: prints a Markdown table of each package beside its peers.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { publishedPackages } from '../packages';
import { loadCases, type BenchCase } from './case';
import type { Comparison } from './measure';

function round(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-US');
}

function speed(ms: number, batch: BenchCase['batch']): string {
  return 'bytes' in batch
    ? `${round(batch.bytes / ms / 1e6)} GB/s`
    : `${round((ms * 1e6) / batch.operations)} ns`;
}

function printRow({ name, batch }: BenchCase, { peer, oursMs, peerMs, ratio, target }: Comparison): void {
  const verdict = target === undefined ? '' : `${target}x, ${ratio >= target ? 'met' : '**missed**'}`;
  const cells = [name, speed(oursMs, batch), peer, speed(peerMs, batch), `${round(ratio)}x`, verdict];
  console.log(`| ${cells.join(' | ')} |`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [only, part = ''] = process.argv.slice(2);
const known = publishedPackages();
if (only !== undefined && !known.includes(only)) fail(`There is no package ${only}; try ${known.join(', ')}`);

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
);
for (const packageName of only === undefined ? known : [only]) {
  const cases = (await loadCases(packageName)).filter(({ name }) => name.includes(part));
  if (cases.length === 0) fail(`No case of ${packageName} has "${part}" in its name`);
  console.log(`\n## ${packageName}\n`);
  console.log(
    '| Case | Psidium | Peer | Its speed | Ratio | Target |\n| --- | --: | --- | --: | --: | --- |',
  );
  for (const benchCase of cases) {
    const script = join(import.meta.dirname, 'run-case.ts');
    const output = execFileSync(
      process.execPath,
      [...process.execArgv, '--expose-gc', script, packageName, benchCase.name],
      {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    for (const comparison of JSON.parse(output) as Comparison[]) printRow(benchCase, comparison);
  }
}
