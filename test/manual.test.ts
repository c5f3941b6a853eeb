// Runs each TypeScript block of the READMEs against the built packages. A line that ends in `// => value` is
// asserted to have that value.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { publishedPackages, ROOT } from '../scripts/packages';
import { runModule } from './support/run-node';

describe.each(['README.md', ...publishedPackages().map((name) => `packages/${name}/README.md`)])(
  '%s',
  (file) => {
    const blocks = [...readFileSync(join(ROOT, file), 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(
      (match) => match[1],
    );

    test.each(blocks.map((block, index) => [index + 1, block]))(
      'example %d shows the right values',
      (_, block) => {
        const checked = block.replace(
          /^(.+); \/\/ => (.+)$/gm,
          'deepStrictEqual($1, $2); console.log("checked");',
        );
        const { code } = transformSync(`import { deepStrictEqual } from 'node:assert';\n${checked}`, {
          loader: 'ts',
        });
        expect(runModule(code).match(/^checked$/gm)).toHaveLength(block.split('// =>').length - 1);
      },
    );
  },
);
