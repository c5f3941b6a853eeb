import { spawnSync } from 'node:child_process';
import { ROOT } from '../../scripts/packages';

/** Runs Node in the repository's root, where `@psidium/*` are the built packages. */
export function runNode(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', ...options });
}

/** Runs an ES module, and returns what it printed. Throws if it fails. */
export function runModule(source, flags = []) {
  const { status, stdout, stderr } = runNode([...flags, '--input-type=module'], { input: source });
  if (status !== 0) throw new Error(stderr);
  return stdout.trimEnd();
}
