import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/packages';

/** What a browser application with this source would ship. It fails on any import of a `node:` module. */
export function bundle(source, options = {}) {
  const stdin = { contents: source, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options })
    .outputFiles[0].text;
}
