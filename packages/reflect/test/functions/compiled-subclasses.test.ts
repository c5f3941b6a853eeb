// Subclasses as the real compilers and Istanbul write them.
import { createRequire } from 'node:module';
import { inherits } from 'node:util';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/wasm';
import { transformSync as esbuild } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { declareSignature, Invokable } from '../../src';
import { evaluate } from '../support/evaluate';

const SOURCE = `
class Base { constructor(db, log) { this.given = [db, log]; } }
class Empty extends Base {}
class Field extends Base { count = 0; bound = () => this; }
class Rest extends Base { constructor(...args) { super(...args); this.count = args.length; } }
class Spread extends Base { constructor() { super(...arguments); } }
class Grandchild extends Field {}
class Own extends Base { constructor(name) { super(name, 2); } }
class Fixed extends Base { constructor() { super(1, 2); this.fn = function () { return arguments; }; } }
class Prepends extends Base { constructor(...args) { super(0, ...args); } }
class Appends extends Base { constructor(...args) { super(...args, 0); } }
class Wraps extends Base { constructor(...args) { super(args); } }
class Changes extends Base { constructor(...args) { args.reverse(); super(...args); } }
class Maps extends Base { constructor(...args) { super(...Array.from(args, String)); } }
class Keeps extends Base { constructor(...args) { super(1, 2); this.kept = args; } }
class Native extends Error {}
result.classes = {
  Base, Empty, Field, Rest, Spread, Grandchild, Own, Fixed, Prepends, Appends, Wraps, Changes, Maps, Keeps, Native,
};`;
const INHERITING = ['Empty', 'Field', 'Rest', 'Spread', 'Grandchild'];
const REWRITING = ['Prepends', 'Appends', 'Wraps', 'Changes', 'Maps', 'Keeps'];

const presetEnv = createRequire(import.meta.url).resolve('@babel/preset-env');
const byTsc = (compilerOptions) => (code) => ts.transpileModule(code, { compilerOptions }).outputText;
const byBabel = (options) => (code) =>
  babel(code, { presets: [[presetEnv, options]], configFile: false, babelrc: false }).code;
const bySwc = (jsc) => (code) => swc(code, { jsc, swcrc: false }).code;
const instrument = (code) =>
  createInstrumenter({ coverageVariable: '__subclassCoverage' }).instrumentSync(code, 'classes.js');
const minify = (code) => esbuild(code, { minifySyntax: true, minifyWhitespace: true }).code;

const load = (code) => evaluate(`((result) => { ${code}\n; return result.classes; })({})`);
const namesOf = (invokable) => invokable.parameters?.map(({ name }) => name);
const namesIn = (classes, reflect = Invokable.from) =>
  Object.fromEntries(Object.entries(classes).map(([name, type]) => [name, namesOf(reflect(type))]));
const each = (names, value) => Object.fromEntries(names.map((name) => [name, value]));

describe.each([
  ['no compiler', (code) => code],
  ['tsc for ES2017', byTsc({ target: 'es2017' })],
  ['swc for ES2017', bySwc({ target: 'es2017' })],
  ['Babel for Node 10', byBabel({ targets: { node: '10' } })],
])('classes from %s', (_, compile) => {
  test('have the same parameters under coverage', () => {
    const compiled = compile(SOURCE);
    const plain = namesIn(load(compiled));
    expect(plain).toMatchObject({ ...each(INHERITING, ['db', 'log']), ...each(REWRITING, ['args']) });
    for (const code of [instrument(compiled), minify(instrument(compiled)), compile(instrument(SOURCE))])
      expect(namesIn(load(code))).toEqual(plain);
  });
});

describe.each([
  ['tsc', byTsc({ target: 'es5' })],
  ['tsc with downlevelIteration', byTsc({ target: 'es5', downlevelIteration: true })],
  ['swc', bySwc({ target: 'es5' })],
  ['loose swc', bySwc({ target: 'es5', loose: true })],
  ['Babel', byBabel({})],
  ['loose Babel', byBabel({ loose: true })],
])('ES5 from %s', (_, compile) => {
  const expected = {
    ...each(['Base', ...INHERITING], ['db', 'log']),
    ...each(['Native', ...REWRITING], undefined),
    Own: ['name'],
    Fixed: [],
  };

  test.each([
    ['as it is', () => compile(SOURCE)],
    ['minified', () => minify(compile(SOURCE))],
    ['instrumented afterwards', () => instrument(compile(SOURCE))],
    ['instrumented first', () => compile(instrument(SOURCE))],
  ])("%s, has the superclass's parameters, or none that are known", (_, code) => {
    const classes = load(code());
    expect(namesIn(classes)).toStrictEqual(expected);
    expect(namesIn(classes, Invokable.fromConstructor)).toStrictEqual(expected);
  });

  test("inherits its superclass's signature", () => {
    const { Base, Grandchild } = load(compile(SOURCE));
    declareSignature(Base, { parameters: [String, Number] });
    expect(Invokable.fromConstructor(Grandchild).parameters.map(String)).toEqual([
      'db: string',
      'log: number',
    ]);
  });
});

test.each([
  ['function () { Base.apply(this, arguments); }', ['db']],
  ['function (...args) { callSuper(this, Sub, [...args]); }', ['db']],
  ['function () { Base.apply(this, (0, tslib.__read)(arguments)); }', ['db']],
  ['function () { Base.call(this, 1); this.init.apply(this, arguments); }', undefined],
  ['function () { Base.call(this, first, arguments); }', undefined],
  ['function () { Base.apply(this, swap(arguments)); }', undefined],
  ['function () { var db = arguments.length > 0 ? arguments[0] : 1; Base.call(this, db); }', undefined],
  [
    'function () { for (var a = [], i = 1; i < 2; i++) a[i] = arguments[i]; Base.apply(this, a); }',
    undefined,
  ],
  ['function () { for (;;) run(); this.arguments = { arguments: 1 }; }', []],
  ['function (...args) { Base.call(this, args); }', ['args']],
])('a subclass made by hand as %s has the parameters %j', (source, names) => {
  const type = evaluate(source);
  inherits(type, evaluate('function (db) {}'));
  expect(namesOf(Invokable.fromConstructor(type))).toEqual(names);
});

test('a function that is no subclass keeps its own parameters', () => {
  expect(namesOf(Invokable.from(evaluate('function () { return f.apply(this, arguments); }')))).toEqual([]);
});

test('a circle of superclasses ends', () => {
  const type = evaluate('function () { Base.apply(this, arguments); }');
  const subclass = class extends type {};
  type.prototype = Object.create(subclass.prototype);
  expect(Invokable.fromConstructor(type).parameters).toBeUndefined();
});
