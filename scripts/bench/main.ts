// pnpm bench [package] [part of a case's name, or a folder of traces]: prints a Markdown table of each package beside its peers.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { choosePackages } from '../packages';
import { loadBench } from './case';
import type { Comparison } from './measure';
import { formatRow, TABLE_HEAD } from './table';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [only, part = ''] = process.argv.slice(2);
const packageNames = choosePackages(only === undefined ? [] : [only]);

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
);
for (const packageName of packageNames) {
  const { report, ...bench } = await loadBench(packageName);
  if (report && existsSync(part)) {
    console.log(`\n${report(part)}`);
    continue;
  }
  const isChosen = ({ name }: { name: string }): boolean => name.includes(part);
  const cases = bench.cases.filter(isChosen);
  const tables = (bench.tables ?? []).filter(({ rows }) => rows.some(isChosen));
  if (cases.length + tables.length === 0) fail(`No case of ${packageName} has "${part}" in its name`);
  console.log(`\n## ${packageName}\n`);
  if (cases.length > 0) console.log(TABLE_HEAD);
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
    for (const comparison of JSON.parse(output) as Comparison[])
      console.log(formatRow(benchCase, comparison));
  }
  for (const { columns, rows } of tables) {
    console.log(`\n| Case | ${columns.join(' | ')} |\n| --- |${' --: |'.repeat(columns.length)}`);
    for (const row of rows.filter(isChosen))
      console.log(`| ${row.name} | ${(await row.measure()).join(' | ')} |`);
  }
  if (report && part === '') console.log(`\n${report()}`);
}
