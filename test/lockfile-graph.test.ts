import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLockfile } from '../examples/lockfile-graph/read-lockfile';
import { describeCycles, describeLayers, describeWhy } from '../examples/lockfile-graph/report';
import { ROOT } from '../scripts/packages';
import { runNode } from './support/run-node';

const run = (...args) => runNode(['--import', 'tsx', 'examples/lockfile-graph/main.ts', ...args]);
const read = (text, encoding) => readLockfile(Buffer.from(text, encoding));
const npm = (packages) => JSON.stringify({ lockfileVersion: 3, packages });
const edgesOf = ({ graph }) => [...graph.edges()].map(([from, to]) => `${from.label} ${to.label}`);

const SHOP = npm({
  '': { name: 'shop', dependencies: { host: '^1' } },
  'node_modules/host': { version: '1.0.0', dependencies: { ms: '^2', plugin: '^1' } },
  'node_modules/ms': { version: '2.1.3' },
  'node_modules/plugin': { version: '1.0.0', peerDependencies: { host: '*', absent: '*' } },
});

test.each([
  [SHOP, 'utf8'],
  [`\ufeff${SHOP}`, 'utf8'],
  [`\ufeff${SHOP}`, 'utf16le'],
])('it prints what its README shows: %#', (text, encoding) => {
  const lockfile = read(text, encoding);
  const output = [describeLayers(lockfile), describeCycles(lockfile), describeWhy(lockfile, 'ms')].join(
    '\n\n',
  );
  expect(readFileSync(join(ROOT, 'examples/lockfile-graph/README.md'), 'utf8')).toContain(
    `text\n${output}\n\`\`\``,
  );
});

test("npm's nearest copy wins, and a link leads to its workspace", () => {
  const lockfile = read(
    npm({
      '': { devDependencies: { '@x/a': '*', b: '*' } },
      'node_modules/@x/a': { version: '1.0.0', dependencies: { b: '*', c: '*' } },
      'node_modules/@x/a/node_modules/b': { version: '2.0.0' },
      'node_modules/@x/a/node_modules/c': { version: '1.0.0', dependencies: { b: '*' } },
      'node_modules/b': { link: true, resolved: 'libs/b' },
      'libs/b': { name: 'b' },
    }),
  );
  expect(edgesOf(lockfile)).toEqual([
    '. @x/a@1.0.0',
    '. b',
    '@x/a@1.0.0 b@2.0.0',
    '@x/a@1.0.0 c@1.0.0',
    'c@1.0.0 b@2.0.0',
  ]);
  expect(describeWhy(lockfile, 'b')).toBe('Why b:\n  . -> b\n  . -> @x/a@1.0.0 -> b@2.0.0');
});

test("pnpm's aliases, peers and links are followed", () => {
  const lockfile = read(`
lockfileVersion: '9.0'
importers:
  apps/web:
    dependencies:
      ui: { specifier: 'workspace:*', version: 'link:../ui' }
      old: { specifier: 'npm:a@1', version: 'a@1.0.0(b@2.0.0)' }
  apps/ui: {}
snapshots:
  a@1.0.0(b@2.0.0): { dependencies: { b: 2.0.0 } }
  b@2.0.0: {}
`);
  expect(edgesOf(lockfile)).toEqual(['apps/web apps/ui', 'apps/web a@1.0.0', 'a@1.0.0 b@2.0.0']);
});

test.each([
  ['{"lockfileVersion":1}', 'got 1'],
  ['', 'got none'],
  ['a: [', 'neither JSON nor YAML'],
  [npm([]), 'packages must be an object'],
  [npm({ '': { dependencies: { gone: '*' } } }), '. needs gone, which is not in the lockfile'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("it explains this repository's lockfile, and fails for a package that is not there", () => {
  const { status, stdout } = run('pnpm-lock.yaml', 'pure-rand');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Build layers: \d+\n.*\nCycles: \d+\n.*Why pure-rand:\n {2}\. -> fast-check@\S+ -> pure-rand@/s,
  );
  expect(run('pnpm-lock.yaml', 'no-such')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'no-such is not in the lockfile\n',
  });
});
