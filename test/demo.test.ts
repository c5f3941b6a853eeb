import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { xxh3_64 } from '@psidium/hashing';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { LineHasher } from '../examples/demo/line-hasher';
import { ROOT } from '../scripts/packages';
import { runNode } from './support/run-node';

const dir = mkdtempSync(join(tmpdir(), 'psidium-'));
afterAll(() => rmSync(dir, { recursive: true }));

const demo = (...args) =>
  runNode(['--import', 'tsx', 'examples/demo/main.ts', ...args], { env: { ...process.env, INIT_CWD: dir } });
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

test("it hashes and counts a file named from the user's folder, on WebAssembly", () => {
  const text = Array.from({ length: 100_000 }, (_, n) => `line ${n % 20_000}\n`).join('');
  writeFileSync(join(dir, 'a file.txt'), text);
  const { status, stdout } = demo('a file.txt');
  expect(status).toBe(0);
  expect(stdout).toContain(`${sha256(text)}  a file.txt\n`);
  expect(stdout).toContain('XXH3 wasm, FarmHash wasm, CRC32C wasm');
  const number = (digits) => Number(digits.replaceAll(',', ''));
  expect(number(/Lines: 100,000, about ([\d,]+) distinct/.exec(stdout)[1]) / 20_000).toBeCloseTo(1, 1);
  const shards = [...stdout.matchAll(/^ {2}\d .* ([\d,]+)$/gm)].map((match) => number(match[1]));
  expect(shards.reduce((sum, lines) => sum + lines)).toBe(100_000);
  expect(shards.map((lines) => lines / 100_000)).toEqual(Array(8).fill(expect.closeTo(1 / 8, 1)));
});

test("with no names it reads some of the repository's files, and fits a screen", () => {
  const { stdout } = demo();
  expect(stdout).toContain(`${sha256(readFileSync(join(ROOT, 'LICENSE')))}  LICENSE\n`);
  expect(stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(24);
});

test.each([
  ['missing.txt', 'Cannot read missing.txt: no such file or directory\n'],
  ['.', 'Cannot read .: it is a directory\n'],
  ['two\nlines', 'Cannot read "two\\nlines": no such file or directory\n'],
])('%j gets one clear line, before anything is read', (name, stderr) => {
  expect(demo(join(ROOT, 'LICENSE'), name)).toMatchObject({ status: 1, stdout: '', stderr });
});

test('lines are the same whatever the encoding, the line ends and the chunks', () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ];
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '🥝', '\u0a0d', '\r', '\n'),
    maxLength: 20,
    size: 'max',
  });
  fc.assert(
    fc.property(
      text,
      fc.constantFrom(...encodings),
      fc.integer({ min: 1, max: 9 }),
      (content, encode, size) => {
        const codes = [];
        const lines = new LineHasher((code) => codes.push(code));
        const bytes = encode(content);
        for (let at = 0; at < bytes.length; at += size) lines.write(bytes.subarray(at, at + size));
        lines.end();
        const model = content.split(/\r\n|\r|\n/);
        if (model.at(-1) === '') model.pop();
        expect(codes).toEqual(model.map((line) => xxh3_64().hashString(line)));
      },
    ),
    { numRuns: 1000 },
  );
});
