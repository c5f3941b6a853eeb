import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export function packageDir(name: string, root = ROOT): string {
  return join(root, 'packages', name);
}

interface Manifest {
  readonly version: string;
  readonly private?: boolean;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export function readManifest(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as Manifest;
}

/** What users can import from a package: `''` for the package itself, then subpaths such as `'/node'`. */
export function subpathsOf(name: string, root = ROOT): string[] {
  return Object.keys(readManifest(packageDir(name, root)).exports)
    .filter((key) => key !== './package.json')
    .map((key) => key.slice(1));
}

/** The same, as an import spells them. */
export function specifiersOf(name: string, root = ROOT): string[] {
  return subpathsOf(name, root).map((subpath) => `@psidium/${name}${subpath}`);
}

/** The folder names of the packages that are published. */
export function publishedPackages(root = ROOT): string[] {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .filter((name) => readManifest(packageDir(name, root)).private !== true)
    .sort();
}

/** The packages that a command line names, or all of them if it names none. Exits on an unknown name. */
export function choosePackages(names: readonly string[]): readonly string[] {
  const known = publishedPackages();
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no package ${unknown}; try ${known.join(', ')}`);
    process.exit(1);
  }
  return names.length > 0 ? names : known;
}
