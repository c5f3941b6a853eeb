import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { publishedPackages, ROOT } from '../../scripts/packages';

/** The TypeScript blocks of a Markdown file. */
export function examplesIn(file, root = ROOT) {
  return [...readFileSync(join(root, file), 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(
    (match) => match[1],
  );
}

/** The pages of a checkout that have examples, or must. */
export function manualPages(root = ROOT) {
  return [
    'README.md',
    ...readdirSync(join(root, 'docs'))
      .map((name) => `docs/${name}`)
      .filter((file) => file.endsWith('.md') && examplesIn(file, root).length > 0),
    ...publishedPackages(root).map((name) => `packages/${name}/README.md`),
  ];
}

/**
 * An example as JavaScript that asserts each `expression; // => value` line, and prints `checked` for it; and how
 * many such lines it has. In the format `'jest'` it is the body of an async test, and asserts with `expect`.
 */
export function toProgram(example, format = 'esm') {
  const assertion =
    format === 'jest' ? 'expect($1).toEqual($2);' : 'deepStrictEqual($1, $2); console.log("checked");';
  const checked = example.replace(/^(.+); \/\/ => (.+)$/gm, assertion);
  const source = `import { deepStrictEqual } from 'node:assert';\n${checked}`;
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022' });
  const checks = example.split('// =>').length - 1;
  if (format === 'esm') return { code, checks };
  // CommonJS has no top-level await.
  const imports = /^import\s[^;]*;$/gm;
  const wrapped = `${code.match(imports).join('\n')}\nconst finished = (async () => {${code.replace(imports, '')}})();`;
  const commonJs = transformSync(wrapped, { format: 'cjs' }).code;
  return { code: format === 'jest' ? `${commonJs}await finished;` : commonJs, checks };
}
