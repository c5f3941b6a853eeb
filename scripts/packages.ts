import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export function packageDir(name: string): string {
  return join(ROOT, 'packages', name);
}

/** The folder names of the packages that are published. */
export function publishedPackages(): string[] {
  return readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .filter((name) => {
      const manifest = readFileSync(join(packageDir(name), 'package.json'), 'utf8');
      return (JSON.parse(manifest) as { private?: boolean }).private !== true;
    })
    .sort();
}
