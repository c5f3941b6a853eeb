// The installs that the README gives. They take the last commit, not the working tree.
import { pathToFileURL } from 'node:url';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageDir, publishedPackages, readManifest, ROOT } from '../../scripts/packages';
import { expectExampleRuns } from './support/expect-example-runs';
import { npmInstall, run, useScratch } from './support/shell';

const newProject = useScratch();
const REPOSITORY = `git+${pathToFileURL(ROOT)}`;

test("the root has every package's exports and dependencies", () => {
  const expected = { exports: { './package.json': './package.json' }, dependencies: {}, browser: {} };
  for (const name of publishedPackages()) {
    const { exports, dependencies, browser } = readManifest(packageDir(name));
    Object.assign(expected.browser, browser);
    Object.assign(expected.dependencies, dependencies);
    for (const [key, targets] of Object.entries(exports).filter(([key]) => key !== './package.json')) {
      const moved = JSON.stringify(targets).replaceAll('./dist/', `./packages/${name}/dist/`);
      expected.exports[`./${name}${key.slice(1)}`] = JSON.parse(moved);
    }
  }
  const { exports, dependencies, browser } = readManifest(ROOT);
  expect({ exports, dependencies, browser }).toEqual(expected);
});

test('npm installs the root, as psidium/hashing and its siblings', async () => {
  const dir = newProject();
  await npmInstall(dir, REPOSITORY);
  for (const name of publishedPackages()) await expectExampleRuns(dir, name, 'psidium');
});

test.each(['hashing', 'net'])('pnpm installs @psidium/%s by itself', async (name) => {
  const source = `${REPOSITORY}#${await run(ROOT, 'git', 'rev-parse', 'HEAD')}&path:packages/${name}`;
  const dir = newProject({
    'package.json': { private: true },
    'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - '@psidium/${name}@${source}'\n`,
  });
  await run(dir, 'npx', '-y', 'pnpm@10', 'add', source);
  expect(readdirSync(join(dir, 'node_modules/@psidium'))).toEqual([name]);
  await expectExampleRuns(dir, name);
});
