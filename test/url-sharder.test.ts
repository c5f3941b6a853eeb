import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { parseUrl } from '../examples/url-sharder/parse-url';
import { readLines } from '../examples/url-sharder/read-lines';
import { ROOT } from '../scripts/packages';
import { runNode } from './support/run-node';

const scratch = mkdtempSync(join(tmpdir(), 'psidium-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const MAIN = ['--import', 'tsx', 'examples/url-sharder/main.ts'];
const newFolder = () => join(mkdtempSync(join(scratch, 'run-')), 'out');
const shardUrls = (input, ...args) => runNode([...MAIN, '-', ...args], { input });
const shardsIn = (dir) =>
  readdirSync(dir)
    .filter((name) => name.startsWith('shard-'))
    .map((name) => readFileSync(join(dir, name), 'utf8').split('\n').slice(0, -1));
const urls = (count) => Array.from({ length: count }, (_, n) => `https://w${n}.site${n % 40}.co.uk/${n}`);

test('prints what its README shows, and remembers the URLs in a second run', () => {
  const dir = newFolder();
  const run = () => runNode([...MAIN, 'examples/url-sharder/urls.txt', dir, '--shards', '2']);
  const readme = readFileSync(join(ROOT, 'examples/url-sharder/README.md'), 'utf8');
  const first = run();
  expect(first.stderr + first.stdout).toBe(/```text\n(.*?)```/s.exec(readme)[1]);
  expect(first.status).toBe(0);
  expect(run().stdout).toBe('0 new, 5 repeated, 0 bad\n');
  expect(shardsIn(dir).flat().sort()).toEqual([
    'http://[2001:db8::1]:8080/status',
    'https://shop.example.co.uk/basket',
    'https://www.example.co.uk/',
    'https://xn--bcher-kva.example.org/%C3%A4',
  ]);
});

test('reports a bad line by its number, skips it, and exits with 2', () => {
  expect(shardUrls('https://example.com/\nexample.com/no-scheme', newFolder())).toMatchObject({
    status: 2,
    stderr: 'line 2: no http:// or https:// at the start\n',
    stdout: '1 new, 0 repeated, 1 bad\n',
  });
});

test('keeps each site in one shard, and uses every shard', () => {
  const dir = newFolder();
  expect(shardUrls(urls(5000).join('\n'), dir).status).toBe(0);
  const sites = shardsIn(dir).map((lines) => [...new Set(lines.map((url) => /site\d+/.exec(url)[0]))]);
  expect(sites.flat()).toHaveLength(40);
  expect(sites.map((list) => list.length > 0)).toEqual([true, true, true, true]);
  expect(shardsIn(dir).flat().sort()).toEqual(urls(5000).sort());
});

test('on Ctrl-C it saves its work, and the next run writes only the rest', async () => {
  const dir = newFolder();
  const child = spawn(process.execPath, [...MAIN, '-', dir], { cwd: ROOT });
  // The input stays open, and the report of the bad line shows that the job has reached it.
  child.stdin.write(`${urls(100).join('\n')}\nbad\nhttps://cut.example.com/sho`);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  child.stdin.destroy();
  expect(shardUrls(urls(150).join('\n'), dir).stdout).toBe('50 new, 100 repeated, 0 bad\n');
  expect(shardsIn(dir).flat().sort()).toEqual(urls(150).sort());
});

test('stops before an overfull filter can drop new URLs', () => {
  const dir = newFolder();
  const { status, stderr } = shardUrls(urls(20_000).join('\n'), dir, '--capacity', '1000');
  expect([status, stderr]).toEqual([1, expect.stringContaining('seen.bloom is full')]);
  const written = shardsIn(dir).flat();
  expect(written.sort()).toEqual(urls(written.length).sort());
});

test('leaves a damaged filter as it is', () => {
  const dir = newFolder();
  mkdirSync(dir);
  writeFileSync(join(dir, 'seen.bloom'), 'damaged');
  const { status, stderr } = shardUrls('https://example.com/', dir);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Cannot load .*seen\.bloom: .*\n$/)]);
  expect(readdirSync(dir)).toEqual(['seen.bloom']);
  expect(readFileSync(join(dir, 'seen.bloom'), 'utf8')).toBe('damaged');
});

test.each([
  [['missing.txt'], /no such file.*missing\.txt/],
  [['-', '--shards', '1.5'], /--shards must be an integer from 1 to 256, got "1.5"/],
  [[], /^Usage: /],
])('refuses the arguments %j, and writes nothing', (args, message) => {
  const dir = newFolder();
  const { status, stderr } = runNode([...MAIN, ...args, dir]);
  expect([status, stderr, existsSync(dir)]).toEqual([1, expect.stringMatching(message), false]);
});

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

async function linesOf(bytes, chunkSize) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const lines = [];
  for await (const batch of readLines(chunks())) lines.push(...batch);
  return lines;
}

test('reads the same lines in every encoding, with any line ends, however the bytes arrive', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('', 'a', 'é🥝', ' b '), { minLength: 1 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom(...ENCODINGS),
      fc.integer({ min: 1, max: 9 }),
      async (lines, end, encode, chunkSize) => {
        expect(await linesOf(encode(lines.join(end)), chunkSize)).toEqual(lines);
      },
    ),
  );
});

test('an endless line takes little memory, and is still refused', async () => {
  const [long, next] = await linesOf(Buffer.from(`https://example.com/${'a'.repeat(1e6)}\nb`), 4096);
  expect([long.length < 20_000, next]).toEqual([true, 'b']);
  expect(() => parseUrl(long)).toThrow('longer than 8192 characters');
});

test.each([
  [' https://Example.com./a#b\t', 'https://example.com/a', 'example.com'],
  ['https://me.github.io', 'https://me.github.io/', 'me.github.io'],
  ['https://a_b.example.com/', 'https://a_b.example.com/', 'example.com'],
  ['https://gov.uk/', 'https://gov.uk/', 'gov.uk'],
  ['http://192.0.2.1:80/', 'http://192.0.2.1/', '192.0.2.1'],
])('%j is %s, of the site %s', (line, url, site) => {
  expect(parseUrl(line)).toEqual({ url, site });
});

test.each([
  ['https://example.com/caf\ufffd', 'not UTF-8'],
  ['h\0t\0t\0p\0', 'UTF-16 with a byte-order mark'],
  ['https://example.com/\t200', 'a space or a control character'],
  ['https://example.com:70000/', 'the host or the port'],
  ['https://localhost/', 'no public suffix'],
  ['ftp://example.com/', 'no http://'],
])('%j is refused: %s', (line, message) => {
  expect(() => parseUrl(line)).toThrow(message);
});
