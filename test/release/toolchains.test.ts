// The packed packages under tools that change the globals or rewrite the code.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { examplesIn, manualPages, toProgram } from '../support/examples';
import { installPacked } from './support/pack';
import { expectAgreement, REPLAY, replayProgram } from './support/sample';
import { run, useScratch, writeFiles } from './support/shell';

const newProject = useScratch();
const examples = manualPages().flatMap((page) => examplesIn(page));
// The rest use, in the example itself, what only Node has, or show what is true only there.
const ONLY_ON_NODE = /from '(?!@psidium\/)|@psidium\/service\/node|AbortSignal\.timeout|'native'/;
const portable = examples.filter((example) => !ONLY_ON_NODE.test(example));

test.each([29, 30])('Jest %d with jsdom, and no configuration', async (major) => {
  const dir = await installPacked(newProject(), [`jest@${major}`, `jest-environment-jsdom@${major}`]);
  const tests = portable.map((example, index) => {
    const { code, checks } = toProgram(example, 'jest');
    return `test('example ${index}', async () => { expect.assertions(${checks}); ${code} });\n`;
  });
  const replay = `test('Guava', async () => require('node:fs').writeFileSync('report', await ${REPLAY}), 300_000);`;
  writeFiles(dir, {
    'manual.test.js': tests.join(''),
    'jsdom.test.js': readFileSync(join(import.meta.dirname, 'programs/jsdom.cjs'), 'utf8'),
    'guava.test.js': "require('replay');",
    // In node_modules, which Jest does not put through Babel.
    'node_modules/replay/index.js': replayProgram(replay, {
      format: 'cjs',
      packages: 'external',
      target: 'es2022',
    }),
  });
  const results = JSON.parse(
    await run(dir, 'node_modules/.bin/jest', '--env=jsdom', '--runInBand', '--json'),
  );
  expect(results).toMatchObject({ numPassedTestSuites: 3, numFailedTests: 0, numPendingTests: 0 });
  expectAgreement(readFileSync(join(dir, 'report'), 'utf8'), 'wasm');
});

test("React Native's Babel preset", async () => {
  const dir = await installPacked(newProject(), [
    '@babel/core@7',
    '@babel/runtime@7',
    '@react-native/babel-preset@0.81',
  ]);
  const babel = createRequire(join(dir, 'main.js'))('@babel/core');
  const compiled = new Map();
  // As Metro does, it compiles each file of each package, and picks the files that are meant for a browser.
  const preset = {
    name: 'preset',
    setup: (plugin) =>
      plugin.onLoad({ filter: /node_modules\/@psidium\/.*js$/ }, ({ path }) => {
        const options = {
          cwd: dir,
          presets: [['module:@react-native/babel-preset', { disableImportExportTransform: true }]],
          compact: false,
        };
        if (!compiled.has(path)) compiled.set(path, babel.transformFileSync(path, options).code);
        return { contents: compiled.get(path) };
      }),
  };
  // The bundle is a module, where a write to a frozen field throws. In Metro's it would be lost unseen.
  async function runCompiled(contents) {
    const stdin = { contents, resolveDir: dir };
    await build({
      stdin,
      bundle: true,
      format: 'esm',
      external: ['node:*'],
      plugins: [preset],
      outfile: join(dir, 'main.mjs'),
    });
    return run(dir, process.execPath, 'main.mjs');
  }

  expectAgreement(
    await runCompiled(
      replayProgram(`console.log(await ${REPLAY})`, { packages: 'external', target: 'es2022' }),
    ),
    'wasm',
  );
  expect([...compiled.values()].join('')).toContain('classPrivateFieldLooseBase');
  const frozen = `import { ImmutableMap, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet } from '@psidium/collect';
    for (const Type of [ImmutableMap, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet]) {
      const value = Type.of(1, 2);
      console.log(String(value), value.hashCode() === Type.of(1, 2).hashCode(), value.keySet?.().size);
    }`;
  expect(await runCompiled(frozen)).toBe(Array(2).fill('{1=2} true 1\n[1, 2] true undefined').join('\n'));
  for (const example of portable) {
    const { code, checks } = toProgram(example);
    expect((await runCompiled(code)).match(/^checked$/gm), example).toHaveLength(checks);
  }
});
