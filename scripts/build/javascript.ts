import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup, type OutputOptions, type Plugin } from 'rollup';
import { isolateDependencies } from './isolate-dependencies';
import { pureClasses } from './pure-classes';

const EXTENSIONS = ['.ts', '.js'];

/** Under these, `library.node.ts` is found before `library.ts`. */
export const NODE_EXTENSIONS = ['.node.ts', '.ts', '.mjs', '.js', '.json'];

export interface JavaScriptOptions {
  /** Also build `dist/node`, for the `node` export condition, with each `x.node.ts` in place of `x.ts`. */
  readonly nodeVariant?: boolean;
  /** Also build `dist/workerd`, for the `workerd` export condition, as ESM and with this plugin. */
  readonly workerdVariant?: Plugin;
  /** Dependencies that Jest 29 cannot `require`. The CommonJS files hold a copy of what they use, with its licence. */
  readonly esmOnlyDependencies?: readonly string[];
}

interface Target {
  readonly dir: string;
  readonly format: 'es' | 'cjs';
  readonly extensions: readonly string[];
  readonly inlined: readonly string[];
  readonly plugin?: Plugin;
}

/** The source of each of a package's subpaths, by its name in `dist`. */
export function entriesOf(dir: string): Record<string, string> {
  const { exports } = JSON.parse(readFileSync(resolve(dir, 'package.json'), 'utf8')) as { exports: object };
  const subpaths = Object.keys(exports).filter((key) => key !== './package.json');
  return Object.fromEntries(subpaths.map((key) => [key.slice(2) || 'index', `src${key.slice(1)}/index.ts`]));
}

/** Writes the ESM and CommonJS files of the package in the working directory. */
export async function writeJavaScript({
  nodeVariant = false,
  workerdVariant,
  esmOnlyDependencies = [],
}: JavaScriptOptions): Promise<void> {
  for (const format of ['es', 'cjs'] as const) {
    const inlined = format === 'cjs' ? esmOnlyDependencies : [];
    await write({ dir: 'dist', format, extensions: EXTENSIONS, inlined });
    if (nodeVariant) await write({ dir: 'dist/node', format, extensions: NODE_EXTENSIONS, inlined: [] });
  }
  if (workerdVariant) {
    await write({
      dir: 'dist/workerd',
      format: 'es',
      extensions: EXTENSIONS,
      inlined: [],
      plugin: workerdVariant,
    });
  }
}

async function write({ dir, format, extensions, inlined, plugin }: Target): Promise<void> {
  const isExternal = (id: string): boolean =>
    /^(?!@psidium\/)[@a-z]/.test(id) && !inlined.some((name) => id.startsWith(`${name}/`));
  const bundle = await rollup({
    input: entriesOf('.'),
    external: (id, importer, isResolved) => importer !== undefined && !isResolved && isExternal(id),
    treeshake: { moduleSideEffects: false },
    plugins: [
      plugin,
      typeScript(),
      nodeResolve({ extensions }),
      format === 'es' && [isolateDependencies(), pureClasses()],
    ],
    onwarn({ message }): never {
      throw new Error(message);
    },
  });
  const ending = format === 'es' ? 'js' : 'cjs';
  const output: OutputOptions = {
    dir,
    format,
    entryFileNames: `[name].${ending}`,
    chunkFileNames: `chunks/[name].${ending}`,
    esModule: true,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    banner: inlined.map(licenceOf).join('\n'),
  };
  await bundle.write(output);
  await bundle.close();
}

function typeScript(): Plugin {
  const tsconfigRaw = readFileSync('../../tsconfig.base.json', 'utf8');
  return {
    name: 'typescript',
    resolveId: (id) => (id === '@psidium/internal' ? resolve('../internal/src/index.ts') : null),
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      return (await transform(source, { loader: 'ts', target: 'es2022', sourcefile: id, tsconfigRaw })).code;
    },
  };
}

function licenceOf(dependency: string): string {
  // pnpm installs a dependency beside its package, and npm at the root.
  const beside = `node_modules/${dependency}/LICENSE`;
  const text = readFileSync(existsSync(beside) ? beside : `../../${beside}`, 'utf8').trim();
  return `/*! This file includes parts of ${dependency}.\n\n${text}\n*/`;
}
