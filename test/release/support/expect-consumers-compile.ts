import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { publishedPackages, ROOT, specifiersOf } from '../../../scripts/packages';
import { run, writeFiles } from './shell';
import { tool } from './tools';

/** Compiles the consumer programs of the checkout at `root` against the packages in `dir`, and their declarations too. */
export async function expectConsumersCompile(dir, compiler, lib, root = ROOT) {
  const entries = publishedPackages(root).flatMap((name) => specifiersOf(name, root));
  const importing = (list) =>
    list.map((entry, index) => `export * as entry${index} from '${entry}';\n`).join('');
  const program = (name) => readFileSync(join(root, 'test/release/programs', name), 'utf8');
  const portable = importing(entries.filter((entry) => !entry.endsWith('/node'))) + program('consumer.ts');
  writeFiles(dir, {
    'portable.mts': portable,
    'portable.cts': portable,
    'node.mts': importing(entries) + program('node-consumer.ts'),
  });
  // With no `lib`, the rest are the compiler's defaults too.
  const options = lib
    ? { strict: true, skipLibCheck: false, module: 'nodenext', target: 'es2022', lib: [lib] }
    : {};
  for (const [types, files] of [
    [[], ['portable.mts', 'portable.cts']],
    [['node'], ['node.mts']],
  ]) {
    writeFiles(dir, { 'tsconfig.json': { compilerOptions: { ...options, noEmit: true, types }, files } });
    expect(await run(dir, process.execPath, await tool(compiler))).toBe('');
  }
}
