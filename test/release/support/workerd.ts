import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../../scripts/packages';
import { run, writeFiles } from './shell';
import { tool } from './tools';

/**
 * Bundles a worker into `dir` as wrangler does: by esbuild, under its conditions, with each `.wasm` file left as an
 * import of a module of its own. Returns those that the bundle imports.
 */
export async function bundleWorker(dir, source, conditions = ['workerd', 'worker', 'browser']) {
  const collectWasm = {
    name: 'collect-wasm',
    setup(bundler) {
      bundler.onResolve({ filter: /\.wasm$/ }, ({ path, resolveDir }) => {
        copyFileSync(join(resolveDir, path), join(dir, basename(path)));
        return { path: `./${basename(path)}`, external: true };
      });
    },
  };
  const { metafile } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    outfile: join(dir, 'worker.mjs'),
    bundle: true,
    format: 'esm',
    metafile: true,
    conditions,
    plugins: [collectWasm],
  });
  return Object.values(metafile.outputs)[0].imports.map(({ path }) => basename(path));
}

/** Runs the `test` handler of a worker, and returns what it printed. */
export async function runInWorkerd(dir, source, conditions) {
  const modules = (await bundleWorker(dir, source, conditions)).map(
    (name) => `(name = "${name}", wasm = embed "${name}")`,
  );
  writeFiles(dir, {
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [${['(name = "worker", esModule = embed "worker.mjs")', ...modules]}],
        compatibilityDate = "2025-01-01"))]);`,
  });
  return run(dir, await tool('workerd'), 'test', 'config.capnp');
}
