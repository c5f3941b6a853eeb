// pnpm lockfile-graph LOCKFILE [PACKAGE]: prints a lockfile's build layers, its cycles, and why a package is there.
import { readFileSync } from 'node:fs';
import { readLockfile } from './read-lockfile';
import { describeCycles, describeLayers, describeWhy } from './report';

const [file, wanted, ...extra] = process.argv.slice(2);

try {
  if (file === undefined || extra.length > 0)
    throw new Error('usage: pnpm lockfile-graph LOCKFILE [PACKAGE]');
  const lockfile = readLockfile(readFileSync(file));
  const why = wanted === undefined ? [] : [describeWhy(lockfile, wanted)];
  console.log('%s', [describeLayers(lockfile), describeCycles(lockfile), ...why].join('\n\n'));
} catch (error) {
  console.error('%s', (error as Error).message);
  process.exitCode = 1;
}
