// The two promises, for each commit in releases.json: its programs work on today's packed packages, and what it stored opens.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { publishedPackages, ROOT, specifiersOf } from '../../scripts/packages';
import { examplesIn, manualPages, toProgram } from '../support/examples';
import { brokenUses, releasedUses } from './compatible/broken-uses';
import { checkOut, RELEASES } from './compatible/releases';
import { expectConsumersCompile } from './support/expect-consumers-compile';
import { installPacked } from './support/pack';
import { run, useScratch, writeFiles } from './support/shell';
import { tool } from './support/tools';

const newProject = useScratch();
const fixtureOf = (commit) => join(import.meta.dirname, 'stored', `${commit.slice(0, 7)}.json`);
let today;

beforeAll(async () => {
  today = await installPacked(newProject(), ['@types/node@20']);
});

function storedFormats(project, ...args) {
  cpSync(join(import.meta.dirname, 'compatible/stored-formats.mjs'), join(project, 'stored-formats.mjs'));
  return run(project, process.execPath, 'stored-formats.mjs', ...args);
}

const unopened = async (project, commit) =>
  JSON.parse(await storedFormats(project, 'open', fixtureOf(commit)));

describe.each(RELEASES)('the release %s', (commit) => {
  let release, specifiers, entries;
  beforeAll(async () => {
    release = await checkOut(commit);
    specifiers = publishedPackages(release.source).flatMap((name) => specifiersOf(name, release.source));
    entries = releasedUses(release.project, specifiers);
  });

  test('each export, member and overload can be used as it was declared', () => {
    expect(brokenUses(today, entries)).toEqual([]);
    console.log(
      `${entries.flatMap(({ uses }) => uses).length} uses compiled, and ${entries.flatMap(({ verbatim }) => verbatim).length} signatures compared as text`,
    );
  });

  test('each value is still exported, under import and require', async () => {
    const program = `import { createRequire } from 'node:module';
      for (const specifier of ${JSON.stringify(specifiers)}) {
        for (const name in await import(specifier)) console.log('import', specifier, name);
        for (const name in createRequire(import.meta.url)(specifier)) console.log('require', specifier, name);
      }`;
    const exportsIn = async (dir) =>
      (await run(dir, process.execPath, '--input-type=module', '-e', program)).split('\n');
    expect(await exportsIn(today)).toEqual(expect.arrayContaining(await exportsIn(release.project)));
  });

  test("its manual's examples compile, and show the same values", async () => {
    const examples = manualPages(release.source).flatMap((page) => examplesIn(page, release.source));
    const sources = Object.fromEntries(examples.map((example, index) => [`example-${index}.mts`, example]));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2022',
      lib: ['esnext', 'dom'],
    };
    writeFiles(today, { ...sources, 'tsconfig.json': { compilerOptions, files: Object.keys(sources) } });
    expect(await run(today, process.execPath, await tool('TypeScript 5.9'))).toBe('');
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const { code, checks } = toProgram(example);
      writeFiles(today, { 'example.mjs': code });
      const printed = await run(today, process.execPath, 'example.mjs');
      expect(printed.match(/^checked$/gm), example).toHaveLength(checks);
    }
  });

  test.each(['TypeScript 5.6', 'the newest TypeScript'])(
    'its consumer programs compile under %s',
    (compiler) => expectConsumersCompile(today, compiler, 'esnext', release.source),
  );

  test('its program for the native set methods runs', async () => {
    cpSync(join(release.source, 'test/release/programs/native-sets.ts'), join(today, 'native-sets.mjs'));
    expect(await run(today, await tool('Node 24'), 'native-sets.mjs')).toMatch(/^[1-9]\d+ comparisons$/);
  });

  test('its fixture is what it wrote', async () => {
    const written = await storedFormats(
      release.project,
      'write',
      ...RELEASES.slice(0, RELEASES.indexOf(commit) + 1),
    );
    await expect(`${written}\n`).toMatchFileSnapshot(fixtureOf(commit));
  });

  test('all that it stored opens whole, and is written the same today', async () => {
    expect(await unopened(today, commit)).toEqual([]);
  });

  describe.runIf(commit === RELEASES[0])('the check fails on', () => {
    /** A copy of today's project, with one edit to each file of a package that has the text. */
    function edited(name, from, to) {
      const dir = newProject();
      cpSync(join(today, 'node_modules'), join(dir, 'node_modules'), { recursive: true });
      const dist = join(dir, 'node_modules/@psidium', name, 'dist');
      const files = readdirSync(dist, { recursive: true }).filter((file) => /\.c?[jt]s$/.test(file));
      const texts = files.map((file) => [join(dist, file), readFileSync(join(dist, file), 'utf8')]);
      expect(texts.some(([, text]) => text.replace(from, to) !== text)).toBe(true);
      for (const [file, text] of texts) writeFileSync(file, text.replace(from, to));
      return dir;
    }

    test.each([
      ['a removed method', 'net', 'isLoopback(): boolean;', '', 'InetAddress.isLoopback()'],
      [
        'a removed method of a hidden base',
        'collect',
        'floorKey(key: K): K | undefined;',
        '',
        'TreeMap.floorKey(',
      ],
      ['a narrowed parameter', 'net', 'contains(other: CidrLike)', 'contains(other: Cidr)', 'Cidr.contains('],
      ['a narrowed alias', 'hashing', " | 'latin1'", '', 'HashFunction.hashString('],
      [
        'a removed overload',
        'collect',
        'subMap(from: K, to: K): View;',
        '',
        'TreeMap.subMap(from: K, to: K)',
      ],
      [
        'a widened result',
        'net',
        'toUriString(): string',
        'toUriString(): string | undefined',
        'toUriString()',
      ],
      ['a parameter that is now required', 'hashing', 'fpp?: number', 'fpp: number', 'BloomFilter.create('],
      [
        'a changed signature that cannot be called in the abstract',
        'strings',
        'text: Text, ...options',
        '...options',
        'add an overload: to<',
      ],
      [
        'a new required member',
        'service',
        'interface Service extends Disposal {',
        '$& extra(): void;',
        'a value of type Service',
      ],
      [
        'a new abstract member',
        'collect',
        /class ForwardingMap<K, V> extends .*\{/,
        '$& abstract extra(): void;',
        'a subclass of ForwardingMap',
      ],
      [
        'a removed default type',
        'collect',
        'MapDifference<K, V, M = unknown>',
        'MapDifference<K, V, M>',
        'the type MapDifference',
      ],
      [
        'an option that map would fill',
        'net',
        'fromString(text: string): Cidr',
        'fromString(text: string, options?: { strict: boolean }): Cidr',
        'Cidr.fromString(',
      ],
      [
        'an option that no longer takes undefined',
        'service',
        /timeout\?: number \| undefined/,
        'timeout?: number',
        'WaitOptions',
      ],
    ])('%s', (_, name, from, to, named) => {
      const own = entries.filter(({ specifier }) => specifier === `@psidium/${name}`);
      expect(brokenUses(edited(name, from, to), own).join('\n')).toContain(named);
    });

    test('a changed JSON key, though its reader changes with it', async () => {
      const faults = await unopened(edited('collect', /\bgte\b/g, 'from'), commit);
      expect(faults.map((fault) => fault.split(':')[0])).toEqual(['Range', 'RangeSet', 'RangeMap']);
    });
  });
});

test('each class that docs/limits.md gives a JSON form has a stored format, which opens', async () => {
  const fixture = join(today, 'fixture.json');
  writeFileSync(fixture, await storedFormats(today, 'write', ...RELEASES, 'next'));
  expect(JSON.parse(await storedFormats(today, 'open', fixture))).toEqual([]);

  const table = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8').split('### JSON')[1];
  const names = [...table.matchAll(/^\| ([^|]*)\|/gm)].flatMap(
    ([, cell]) => cell.match(/(?<=`)[A-Z]\w+(?=`)/g) ?? [],
  );
  expect(names).toContain('RangeSet');
  expect(Object.keys(JSON.parse(readFileSync(fixture, 'utf8')))).toEqual(expect.arrayContaining(names));
});
