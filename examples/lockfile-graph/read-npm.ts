import { graphOf } from '@psidium/graph';
import { fieldsOf, type Fields, type Lockfile, type Package } from './lockfile';

const MODULES = 'node_modules/';

/** `packages` is keyed by folder, and a dependency is found as Node finds it: in the nearest `node_modules` that has it. */
export function readNpm(top: Fields): Lockfile {
  const entries = new Map(
    Object.entries(fieldsOf(top.packages, 'packages')).map(([folder, entry]) => [
      folder,
      fieldsOf(entry, folder),
    ]),
  );
  if (!entries.has('')) throw new Error('packages has no entry "" for the root');
  const packages = new Map<string, Package>();
  for (const [folder, entry] of entries) if (!entry.link) packages.set(folder, packageOf(folder, entry));

  const resolve = (from: string, name: string): Package | undefined => {
    for (const parts = from.split('/').filter(Boolean); ; parts.pop()) {
      const folder = [...parts, MODULES + name].join('/');
      const entry = entries.get(folder);
      if (entry) return packages.get(entry.link ? String(entry.resolved) : folder);
      if (parts.length === 0) return undefined;
    }
  };
  const needs = new Map<Package, Package[]>();
  for (const [folder, own] of packages) {
    const entry = entries.get(folder) ?? {};
    const namesIn = (field: string): string[] =>
      Object.keys(fieldsOf(entry[field], `${field} of ${own.label}`));
    const optional = [...namesIn('optionalDependencies'), ...namesIn('peerDependencies')];
    const required = [...namesIn('dependencies'), ...namesIn('devDependencies')];
    // npm installs nothing for a linked folder outside the project.
    const isInstalled = !folder.startsWith('../');
    const missing = required.find(
      (name) => isInstalled && !resolve(folder, name) && !optional.includes(name),
    );
    if (missing !== undefined) throw new Error(`${own.label} needs ${missing}, which is not in the lockfile`);
    needs.set(
      own,
      [...required, ...optional].flatMap((name) => resolve(folder, name) ?? []),
    );
  }
  const projects = [...packages].filter(([folder]) => !folder.includes(MODULES)).map(([, own]) => own);
  return { graph: graphOf(needs), projects };
}

function packageOf(folder: string, { name, version }: Fields): Package {
  const at = folder.lastIndexOf(MODULES);
  const byFolder = at < 0 ? folder || '.' : folder.slice(at + MODULES.length);
  const known = typeof name === 'string' ? name : byFolder;
  return { name: known, label: at >= 0 && typeof version === 'string' ? `${known}@${version}` : known };
}
