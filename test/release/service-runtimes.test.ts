// The packed @psidium/service/node in real processes, on each runtime that its manual names. `pnpm test` has Node 20.
import { join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { testShutdowns } from '../../packages/service/test/support/shutdown-suite';
import { ROOT } from '../../scripts/packages';
import { npmInstall, run, useScratch } from './support/shell';
import { tool } from './support/tools';

const dir = useScratch()();

beforeAll(async () => {
  const tarball = await run(
    dir,
    'npm',
    'pack',
    '--silent',
    '--ignore-scripts',
    join(ROOT, 'packages/service'),
  );
  await npmInstall(dir, '--ignore-scripts', join(dir, tarball), 'socket.io@4', 'ws@8');
});

describe.each([['Node 24'], ['Bun'], ['Deno', 'run', '--allow-all']])('%s', (runtime, ...args) => {
  beforeAll(async () => void (await tool(runtime)));
  testShutdowns(runtime, async () => [[await tool(runtime), ...args], dir]);
});
