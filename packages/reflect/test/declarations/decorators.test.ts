import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { COMPILED } from '../support/compile';
import { EXPECTED } from '../support/decorated';

function forget() {
  Reflect.deleteProperty(Symbol, 'metadata');
  Reflect.deleteProperty(globalThis, Symbol.for('psidium.reflect'));
  vi.resetModules();
}

async function observeAfresh(code, metadata) {
  forget();
  if (metadata) Symbol.metadata = metadata;
  const script = transformSync(code, { format: 'iife', globalName: 'program' }).code;
  return runInThisContext(`(() => { ${script}; return program; })()`).observe(await import('../../src'));
}

afterEach(forget);

test('the Symbol.metadata that we define leaves room for a later polyfill', async () => {
  forget();
  (await import('../../src')).defineAnnotation('Any');
  expect(Object.getOwnPropertyDescriptor(Symbol, 'metadata')).toEqual({
    value: Symbol.for('Symbol.metadata'),
    writable: true,
    enumerable: false,
    configurable: true,
  });
});

describe.each(COMPILED)('%s', (_, compile) => {
  test('on a runtime with no Symbol.metadata', async () => {
    expect(await observeAfresh(compile())).toEqual(EXPECTED);
  });

  test("with someone else's Symbol.metadata, which is kept", async () => {
    const theirs = Symbol('metadata');
    expect(await observeAfresh(compile(), theirs)).toEqual(EXPECTED);
    expect(Symbol.metadata).toBe(theirs);
  });
});
