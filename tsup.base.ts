import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { entriesOf, writeJavaScript, type JavaScriptOptions } from './scripts/build/javascript';

/**
 * The build of the package in the working directory, with `internal` built in. Rollup writes the JavaScript, because
 * esbuild's bundler renames a class that mentions itself; tsup writes the declarations.
 */
export function packageConfig(options: JavaScriptOptions = {}): () => Promise<Options> {
  return async () => {
    rmSync('dist', { recursive: true, force: true });
    await writeJavaScript(options);
    return { entry: entriesOf('.'), format: ['esm', 'cjs'], dts: { only: true }, silent: true };
  };
}
