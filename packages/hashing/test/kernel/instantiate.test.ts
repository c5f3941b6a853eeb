import { expect, test } from 'vitest';
import { instantiate } from '../../src/kernel/instantiate';
import { CRC32_WASM } from '../../src/kernel/modules.generated';

const bytes = Buffer.from(CRC32_WASM, 'base64');

test('a module that the runtime compiled is run, even where we may not compile', async () => {
  expect(instantiate(await WebAssembly.compile(bytes)).hash).toBeTypeOf('function');
});

test('what else a bundler may make of a .wasm import leaves the plain path', () => {
  for (const imported of [bytes, './crc32-5XK2.wasm', undefined])
    expect(instantiate(imported)).toBeUndefined();
});
