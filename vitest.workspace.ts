import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { NODE_EXTENSIONS } from './scripts/build/javascript';

interface Project {
  readonly name: string;
  readonly dir: string;
  /** Test the source as the Node build has it, with each `x.node.ts` in place of `x.ts`. */
  readonly nodeVariant?: boolean;
  readonly setupFiles?: string[];
}

function project({
  name,
  dir,
  nodeVariant = false,
  setupFiles = [],
}: Project): TestProjectInlineConfiguration {
  return {
    resolve: {
      alias: { '@psidium/internal': join(import.meta.dirname, 'packages/internal/src/index.ts') },
      ...(nodeVariant && { extensions: NODE_EXTENSIONS }),
    },
    test: {
      name,
      root: join(import.meta.dirname, dir),
      include: ['test/**/*.test.ts'],
      exclude: ['test/release/**'],
      setupFiles: [join(import.meta.dirname, 'vitest.setup.ts'), ...setupFiles],
      // Only a guard against a hang: no test is timed.
      testTimeout: 120_000,
    },
  };
}

export default [
  project({ name: 'internal', dir: 'packages/internal' }),
  // The same tests run twice: as on Node, and as in a browser that may not compile WebAssembly.
  project({ name: 'hashing', dir: 'packages/hashing', nodeVariant: true }),
  project({ name: 'hashing-plain', dir: 'packages/hashing', setupFiles: ['test/support/forbid-wasm.ts'] }),
  ...['cache', 'collect', 'graph', 'net', 'reflect', 'service', 'strings'].map((name) =>
    project({ name, dir: `packages/${name}` }),
  ),
  // These test what `pnpm build` made.
  project({ name: 'built', dir: '.' }),
];
