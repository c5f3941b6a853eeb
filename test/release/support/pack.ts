import { join } from 'node:path';
import { publishedPackages, ROOT } from '../../../scripts/packages';
import { npmInstall, run } from './shell';

/** Packs the built packages of a checkout into `dir`. Returns each tarball's path, by its package's name. */
export async function pack(dir, root = ROOT) {
  const tarballs = new Map();
  for (const name of publishedPackages(root)) {
    // It has just been built, and the other checks are reading that build.
    const file = await run(dir, 'npm', 'pack', '--silent', '--ignore-scripts', join(root, 'packages', name));
    tarballs.set(name, join(dir, file));
  }
  return tarballs;
}

/** Installs every packed package of a checkout in the project at `dir`, with any others that are named. */
export async function installPacked(dir, others = [], root = ROOT) {
  await npmInstall(dir, '--ignore-scripts', ...(await pack(dir, root)).values(), ...others);
  return dir;
}
