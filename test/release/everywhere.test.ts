// The built packages give Guava's answers on every runtime that we support.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/packages';
import { runInChromium } from './support/chromium';
import { expectAgreement, REPLAY, replayProgram, replaySource } from './support/sample';
import { run, useScratch } from './support/shell';
import { tool } from './support/tools';
import { bundleWorker, runInWorkerd } from './support/workerd';

const newProject = useScratch();

const CALL = `console.log(await ${REPLAY})`;

/** Runs a module in a project where the runtime itself resolves our packages, by its own export conditions. */
async function runOn(runtime, code) {
  const dir = newProject({ 'main.mjs': code, 'package.json': { private: true } });
  symlinkSync(join(ROOT, 'node_modules'), join(dir, 'node_modules'));
  return run(dir, await tool(runtime), 'main.mjs');
}

test.each(['Node 20', 'Node 24', 'Bun', 'Deno'])('%s', async (runtime) => {
  expectAgreement(await runOn(runtime, replayProgram(CALL, { packages: 'external' })), 'wasm');
});

const WORKER = replaySource(`export default { async test() { ${CALL} } }`);

test('workerd', async () => {
  expectAgreement(await runInWorkerd(newProject(), WORKER), 'wasm');
});

test('workerd, bundled without its export condition', async () => {
  expectAgreement(await runInWorkerd(newProject(), WORKER, []), 'js');
});

test.each([
  ['murmur3_32_fixed', []],
  ['xxh3_128', ['xxh3-128.wasm']],
  ['BloomFilter', ['bloom-locate.wasm', 'murmur3-128.wasm']],
])('for workerd, a bundle of %s imports only %j', async (name, modules) => {
  const imported = await bundleWorker(newProject(), `export { ${name} } from '@psidium/hashing'`);
  expect(imported.sort()).toEqual(modules);
});

test('Chromium', async () => {
  expectAgreement(await runInChromium(replayProgram(CALL)), 'wasm');
});

test('Chromium, under a content security policy that forbids WebAssembly and eval', async () => {
  expectAgreement(
    await runInChromium(replayProgram(CALL), { 'content-security-policy': "script-src 'self'" }),
    'js',
  );
});

test.each([
  ['our collections meet the native set methods and iterator helpers', 'native-sets.ts'],
  ['our set methods take the steps that the native ones do', 'set-method-steps.ts'],
])('on Node 24, %s', async (_, program) => {
  const code = readFileSync(join(import.meta.dirname, 'programs', program), 'utf8');
  expect(await runOn('Node 24', code)).toMatch(/^[1-9]\d+ comparisons$/);
});
