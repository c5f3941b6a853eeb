import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { STATIC_DATA } from '../src/kernel/layout';

/** Chromium before 115 refuses to compile a larger module synchronously on the main thread. */
const MAX_MODULE_SIZE = 4096;

const packageDir = fileURLToPath(new URL('..', import.meta.url));

async function compile(file: string): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const stderr = asc.createMemoryStream();
  const { error } = await asc.main(
    [
      [`assembly/${file}`, '--baseDir', packageDir, '--outFile', 'kernel.wasm'],
      ['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert'],
      ['--runtime', 'stub', '--enable', 'simd'],
      ['--memoryBase', String(STATIC_DATA), '--initialMemory', '1', '--maximumMemory', '1'],
    ].flat(),
    {
      stderr,
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`${file} does not compile:\n${stderr.toString()}`);
  if (binary.length > MAX_MODULE_SIZE) {
    throw new Error(`${file} compiles to ${binary.length} bytes, past the limit of ${MAX_MODULE_SIZE}`);
  }
  return binary;
}

/** The constant that holds a module: `CRC32_WASM` for `crc32`. */
export function constantOf(name: string): string {
  return `${name.replaceAll('-', '_').toUpperCase()}_WASM`;
}

/**
 * Compiles each file in assembly/ to a WebAssembly module, and embeds them all in one generated source file. Returns
 * them by name.
 */
export async function compileKernels(): Promise<Map<string, Uint8Array>> {
  const kernels = new Map<string, Uint8Array>();
  const lines = ['// Written by scripts/compile-kernels.ts from the sources in assembly/.'];
  for (const file of readdirSync(join(packageDir, 'assembly')).sort()) {
    if (!file.endsWith('.ts')) continue;
    const name = basename(file, '.ts');
    const binary = await compile(file);
    kernels.set(name, binary);
    lines.push(`export const ${constantOf(name)}: string = '${Buffer.from(binary).toString('base64')}';`);
  }
  writeFileSync(join(packageDir, 'src/kernel/modules.generated.ts'), `${lines.join('\n')}\n`);
  return kernels;
}
