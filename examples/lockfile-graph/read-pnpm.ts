import { posix } from 'node:path';
import { graphOf } from '@psidium/graph';
import { fieldsOf, type Fields, type Lockfile, type Package } from './lockfile';

const KINDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** `importers` has the projects by folder. `snapshots` has the packages, by name, version and the peers that each got. */
export function readPnpm(top: Fields): Lockfile {
  const importers = fieldsOf(top.importers, 'importers');
  const snapshots = fieldsOf(top.snapshots, 'snapshots');
  const projects = new Map(Object.keys(importers).map((folder) => [folder, { name: folder, label: folder }]));
  const packages = new Map(Object.keys(snapshots).map((key) => [key, packageOf(key)]));

  const needsOf = (own: Package, entry: unknown, folder: string): Package[] =>
    KINDS.flatMap((kind) =>
      Object.entries(fieldsOf(fieldsOf(entry, own.label)[kind], `${kind} of ${own.label}`)),
    ).flatMap(([name, given]) => {
      const version = String(typeof given === 'string' ? given : fieldsOf(given, name).version);
      // A link may lead outside the workspace, where the lockfile knows nothing.
      if (version.startsWith('link:'))
        return projects.get(posix.join(folder, version.slice('link:'.length))) ?? [];
      // An alias has the whole key for its version.
      const found = packages.get(`${name}@${version}`) ?? packages.get(version);
      if (!found) throw new Error(`${own.label} needs ${name}@${version}, which is not in the lockfile`);
      return found;
    });
  const needs = new Map<Package, Package[]>();
  for (const [folder, own] of projects) needs.set(own, needsOf(own, importers[folder], folder));
  for (const [key, own] of packages) needs.set(own, needsOf(own, snapshots[key], '.'));
  return { graph: graphOf(needs), projects: [...projects.values()] };
}

/** A key is such as `@scope/name@1.2.3(peer@4.5.6)`. */
function packageOf(key: string): Package {
  const [label = key] = key.split('(', 1);
  return { name: label.slice(0, label.indexOf('@', 1)), label };
}
