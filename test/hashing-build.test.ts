// @psidium/hashing as its users load it.
import { createContext, runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readAnswers } from '../conformance/read-answers';
import { seededBytes } from '../scripts/seeded';
import { bundle } from './support/bundle';
import { runModule } from './support/run-node';

const { length, ...kernels } = readAnswers('hashing/kernels').at(-1);
const digests = readAnswers('hashing/digests').at(-1);
const REQUIRE = `(await import('node:module')).createRequire(import.meta.url)`;

/** Code that gives each function's backend and hash, and what they should be. */
const PROBE = `(() => {
  const seeded = ${seededBytes};
  const ask = (name, length) => [name, hashing[name]().backend, hashing[name]().hashBytes(seeded(length))];
  return JSON.stringify([...${JSON.stringify(Object.keys(kernels))}.map((name) => ask(name, ${length})), ask('sha256', ${digests.length})]);
})()`;
const expected = (kernelBackend, digestBackend) => [
  ...Object.entries(kernels).map(([name, hash]) => [
    name,
    name === 'murmur3_32_fixed' ? 'js' : kernelBackend,
    hash,
  ]),
  ['sha256', digestBackend, digests.sha256],
];

test.each([
  ['import', `await import('@psidium/hashing')`, [], expected('wasm', 'native')],
  ['require', `${REQUIRE}('@psidium/hashing')`, [], expected('wasm', 'native')],
  ['require, off Node', `${REQUIRE}('./packages/hashing/dist/index.cjs')`, [], expected('wasm', 'js')],
  [
    'import, with no WebAssembly',
    `await import('@psidium/hashing')`,
    ['--jitless'],
    expected('js', 'native'),
  ],
])("gives Guava's answers under %s", (_, load, flags, answers) => {
  expect(JSON.parse(runModule(`const hashing = ${load}; console.log(${PROBE});`, flags))).toEqual(answers);
});

test.each([true, false])(
  'a browser bundle runs without eval or Node, where compiling WebAssembly is %s',
  (wasm) => {
    const context = createContext({ atob, TextEncoder }, { codeGeneration: { strings: false, wasm } });
    runInContext(
      bundle(`export * from '@psidium/hashing'`, { format: 'iife', globalName: 'hashing' }),
      context,
    );
    expect(JSON.parse(runInContext(PROBE, context))).toEqual(expected(wasm ? 'wasm' : 'js', 'js'));
  },
);

test("the ESM and CommonJS copies take each other's values", () => {
  const printed = runModule(`
    import * as esm from '@psidium/hashing';
    const cjs = ${REQUIRE}('@psidium/hashing');
    const code = cjs.sha256().hashInt(1);
    console.log(
      esm.HashCode === cjs.HashCode,
      esm.sha256().hashInt(1).equals(code),
      esm.combineUnordered([code]).equals(code),
      esm.concatenating([cjs.sha256()]).hashInt(1).equals(code),
      esm.consistentHash(code, 1000) === cjs.consistentHash(code, 1000),
    );`);
  expect(printed).toBe('false true true true true');
});

test('goodFastHash is seeded anew in each process', () => {
  const source = `import { goodFastHash } from '@psidium/hashing'; console.log(goodFastHash(128).hashInt(1).toString());`;
  expect(runModule(source)).not.toBe(runModule(source));
});

test('nothing in the package has to run when it is imported', () => {
  // As a file of its own, so that `sideEffects: false` does not excuse it.
  const dist = bundle(`export * from '@psidium/hashing'`, { minify: false });
  expect(dist).toContain('BloomFilter');
  const left = bundle(dist.replace(/^export \{[^}]*\};$/m, ''));
  // noble's SHA-3 reads one property, and only `HashGenerator` brings that module in.
  expect(left.replace(/^var \w+=Uint8Array\.prototype\.set;\n$/, '')).toBe('');
  expect(bundle(`export { sha256 } from '@psidium/hashing'`)).not.toContain('Uint8Array.prototype.set');
});

test.each([
  ['murmur3_32_fixed', 0],
  ['murmur3_128', 1],
  ['BloomFilter', 2],
  ['sha256', 0],
  ['xxh3_128', 1],
  ['crc64Nvme', 1],
  ['librdkafkaPartition', 1],
  ['sparkHash', 0],
  ['kafkaPartition', 0],
])('a bundle of %s holds %d WebAssembly modules', (name, modules) => {
  expect(bundle(`export { ${name} } from '@psidium/hashing'`).split('AGFzbQ')).toHaveLength(modules + 1);
});
