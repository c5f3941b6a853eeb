import { basename } from 'node:path';
import type { Plugin } from 'rollup';
import { constantOf } from './compile-kernels';

const LIST = '/kernel/modules.generated.ts';
const PREFIX = '\0kernels/';

/**
 * For workerd, which will not compile bytes: puts an import of a `.wasm` file in place of each embedded module. A
 * bundler keeps such an import even if nothing uses it, so each is in a module of its own, which the build makes a
 * file in `chunks/` that can be dropped whole.
 */
export function importKernels(kernels: ReadonlyMap<string, Uint8Array>): Plugin {
  return {
    name: 'import-kernels',
    resolveId(id) {
      if (id.endsWith('.wasm')) return { id, external: true };
      return id.startsWith(PREFIX) ? id : null;
    },
    load(id) {
      if (id.replaceAll('\\', '/').endsWith(LIST)) {
        return [...kernels.keys()]
          .map((name) => `export * from ${JSON.stringify(`${PREFIX}${name}.ts`)};`)
          .join('\n');
      }
      if (!id.startsWith(PREFIX)) return null;
      const name = basename(id, '.ts');
      return `import compiled from './${name}.wasm'; export const ${constantOf(name)} = compiled;`;
    },
    generateBundle() {
      for (const [name, source] of kernels)
        this.emitFile({ type: 'asset', fileName: `chunks/${name}.wasm`, source });
    },
  };
}
