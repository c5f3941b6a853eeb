import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tmpdir } from 'node:os';
import { ROOT } from '../../../scripts/packages';
import { installPacked } from '../support/pack';
import { run, writeFiles } from '../support/shell';

/** The released commits, oldest first. */
export const RELEASES = JSON.parse(readFileSync(join(import.meta.dirname, '../releases.json'), 'utf8'));

/**
 * A release's `source`, and a `project` that has its packed packages. It is built with its own toolchain, once: a
 * commit never changes. It is kept outside the checkout, where no import can fall back on today's packages.
 */
export async function checkOut(commit) {
  const dir = join(tmpdir(), 'psidium-releases', commit);
  const [source, project, done] = ['source', 'project', 'done'].map((name) => join(dir, name));
  if (!existsSync(done)) {
    rmSync(dir, { recursive: true, force: true });
    mkdirSync(source, { recursive: true });
    await run(ROOT, 'git', 'archive', '--output', join(dir, 'source.tar'), commit);
    await run(source, 'tar', '-xf', '../source.tar');
    await run(source, 'npx', '-y', 'pnpm@10', 'install', '--frozen-lockfile');
    await run(source, 'npx', '-y', 'pnpm@10', 'build');
    writeFiles(project, { 'package.json': { private: true } });
    await installPacked(project, ['@types/node@20'], source);
    writeFileSync(done, '');
  }
  return { source, project };
}
