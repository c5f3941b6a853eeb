// Each bundler as its manual sets it up for production. Each takes a project and a module's source, and gives the code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import webpack from 'webpack';
import { bundle } from '../../support/bundle';
import { run, writeFiles } from './shell';
import { tool } from './tools';

export const BUNDLERS = {
  esbuild: async (dir, source) =>
    bundle(source, { stdin: { contents: source, resolveDir: dir }, external: ['node:*'] }),

  async webpack(dir, source) {
    writeFiles(dir, { 'entry.mjs': source });
    const stats = await promisify(webpack)({
      mode: 'production',
      context: dir,
      entry: './entry.mjs',
      externals: /^node:/,
      experiments: { outputModule: true },
      output: { path: join(dir, 'out'), filename: 'main.mjs', library: { type: 'module' } },
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return readFileSync(join(dir, 'out/main.mjs'), 'utf8');
  },

  async Rollup(dir, source) {
    writeFiles(dir, { 'entry.mjs': source });
    const build = await rollup({
      input: join(dir, 'entry.mjs'),
      external: /^node:/,
      plugins: [nodeResolve({ browser: true })],
      logLevel: 'silent',
    });
    const [{ code }] = (await build.generate({ format: 'es' })).output;
    // Rollup does not minify. This takes out no unused declaration that Rollup left in.
    return transformSync(code, { minify: true, format: 'esm', treeShaking: false }).code;
  },
};

/** An application, built by the newest Vite with no configuration. */
export async function viteBuild(dir, source) {
  writeFiles(dir, { 'index.html': '<script type="module" src="./main.js"></script>', 'main.js': source });
  await run(dir, process.execPath, await tool('Vite 8'), 'build');
  const [file] = readdirSync(join(dir, 'dist/assets'));
  return readFileSync(join(dir, 'dist/assets', file), 'utf8');
}
