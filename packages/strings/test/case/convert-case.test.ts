// Asks the compiler for the type of each conversion, and compares it with the value.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { CaseFormat } from '../../src';

const FILE = fileURLToPath(new URL('questions.ts', import.meta.url)).replaceAll('\\', '/');

/** The value of each literal type, and the name of any other. */
function compile(conversions) {
  const source = [
    "import type { ConvertCase } from '../../src/case/convert-case';",
    ...conversions.map((args, at) => `type T${at} = ConvertCase<${args.map((arg) => JSON.stringify(arg))}>;`),
  ].join('\n');
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === FILE ? source : ts.sys.readFile(name));
  const program = ts.createProgram([FILE], options, host);
  const file = program.getSourceFile(FILE);
  expect(ts.formatDiagnostics(program.getSemanticDiagnostics(file), host)).toBe('');
  const checker = program.getTypeChecker();
  return file.statements.slice(1).map(({ name }) => {
    const type = checker.getTypeAtLocation(name);
    return type.isStringLiteral() ? type.value : { type: checker.typeToString(type) };
  });
}

test('each literal type is the result, for every text that Guava was asked about', () => {
  const conversions = readAnswers('strings/case-format').flatMap(({ from, text }) =>
    CaseFormat.values().flatMap(({ name }) =>
      (from.endsWith('CAMEL') ? [false, true] : [false]).map((acronyms) => [text, from, name, { acronyms }]),
    ),
  );
  const types = compile(conversions);
  conversions.forEach(([text, from, to, options], at) => {
    expect(types[at], JSON.stringify(conversions[at])).toBe(
      CaseFormat[from].to(CaseFormat[to], text, options),
    );
  });
});

test('each literal type is the result, with plural acronyms and outer underscores', () => {
  const texts = [
    '',
    '_',
    '__',
    '_id',
    '__a_b__',
    'a-b_',
    '_URLs_',
    'imageURLsOf',
    'IDs2',
    'anIDset',
    'aBs',
    'ABs_c',
  ];
  const options = [
    { pluralAcronyms: true },
    { keepOuterUnderscores: true },
    { pluralAcronyms: true, acronyms: false, keepOuterUnderscores: true },
  ];
  const names = CaseFormat.values().map(String);
  const conversions = texts.flatMap((text) =>
    names.flatMap((from) => names.flatMap((to) => options.map((each) => [text, from, to, each]))),
  );
  expect(compile(conversions)).toEqual(
    conversions.map(([text, from, to, each]) => CaseFormat[from].to(CaseFormat[to], text, each)),
  );
});

test('outer underscores count towards the 128 characters', () => {
  const texts = [`_${'a'.repeat(126)}_`, `_${'a'.repeat(127)}_`, '_'.repeat(2000)];
  expect(
    compile(texts.map((text) => [text, 'LOWER_CAMEL', 'LOWER_HYPHEN', { keepOuterUnderscores: true }])),
  ).toEqual([texts[0], { type: 'string' }, { type: 'string' }]);
});

test('past 128 characters the type is string, and no error', () => {
  const texts = ['aB'.repeat(64), `${'aB'.repeat(64)}c`, 'aB'.repeat(2000)];
  expect(compile(texts.map((text) => [text, 'LOWER_CAMEL', 'LOWER_HYPHEN']))).toEqual([
    'a-b'.repeat(64),
    { type: 'string' },
    { type: 'string' },
  ]);
});
