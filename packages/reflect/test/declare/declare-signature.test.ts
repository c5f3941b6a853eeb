import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { declareSignature, defineAnnotation, Invokable, TypeToken } from '../../src';
import { evaluate } from '../support/evaluate';

const Once = defineAnnotation('Once');
const strings = TypeToken.of(Array, String);

function declared(source, signature) {
  const fn = evaluate(source);
  declareSignature(fn, signature);
  return Invokable.from(fn);
}

test.each([
  [
    '(a, b = 1, ...c) => 0',
    [String, { name: 'size' }, { type: strings }],
    'a: string, size?, ...c: Array<string>',
  ],
  ['(a, b) => 0', [{}, { optional: true }], 'a, b?'],
  ['(a, b = 1) => 0', [String], 'a: string, b?'],
  ['(a) => 0', [String, Number], 'a: string, arg1: number'],
  ['(...args) => 0', [String, { name: 'b' }], 'arg0: string, b'],
  ['(...args) => 0', [], ''],
  ['(...args) => 0', [{ type: strings, rest: true }], '...args: Array<string>'],
  ['(a, ...others) => 0', [String, Number, Boolean], 'a: string, arg1: number, arg2: boolean'],
  ['Math.max.bind()', [{ name: 'values', rest: true }], '...values'],
])('%s with signature %#', (source, parameters, expected) => {
  expect(declared(source, { parameters }).parameters.join(', ')).toBe(expected);
});

test('only the source tells whether a parameter is destructured', () => {
  const { parameters } = declared('({ a }, b) => 0', { parameters: [{ name: 'options' }, {}, {}] });
  expect(parameters.map((p) => [p.name, p.isDestructured()])).toEqual([
    ['options', true],
    ['b', false],
    [undefined, undefined],
  ]);
});

test('it is copied, and what it leaves out stays as the source has it', () => {
  const throws = [RangeError];
  const invokable = declared('function f(a) {}', { returns: TypeToken.void(), throws });
  throws.push(TypeError);
  expect(String(invokable)).toBe('f(a): void');
  expect(invokable.exceptionTypes).toEqual([TypeToken.of(RangeError)]);
  expect(Object.isFrozen(invokable.exceptionTypes)).toBe(true);
  expect(declared('() => 0', { throws: [] })).toMatchObject({ exceptionTypes: [], returnType: undefined });
});

test('an inherited constructor has the nearest signature', () => {
  const Base = evaluate('class { constructor(a) {} }');
  class Middle extends Base {}
  class Leaf extends Middle {}
  const leaf = Invokable.from(Leaf);
  declareSignature(Base, { parameters: [Object] });
  expect(String(leaf)).toBe('new Leaf(a: Object)');
  declareSignature(Middle, { parameters: [Date] });
  expect(String(leaf)).toBe('new Leaf(a: Date)');
});

test('a second signature is refused, and the first stays', () => {
  const invokable = declared('function f() {}', { returns: String });
  expectRefusal(() => declareSignature(invokable, { returns: Number }), 'ERR_INVALID_STATE', 'already has');
  expect(String(invokable)).toBe('f(): string');
});

test.each([
  [undefined, 'ERR_INVALID_TYPE', 'signature must be an object'],
  [[String], 'ERR_INVALID_TYPE', 'signature must be an object, got an array'],
  [{ params: [] }, 'ERR_INVALID_TYPE', 'must be one of parameters, returns, throws, got "params"'],
  [{ parameters: String }, 'ERR_INVALID_TYPE', 'parameters must be an array'],
  [{ parameters: Array(1) }, 'ERR_INVALID_TYPE', /parameters\[0\] must be a class.*until its definition/],
  [{ parameters: [null] }, 'ERR_INVALID_TYPE', 'got null'],
  [{ parameters: ['string'] }, 'ERR_INVALID_TYPE', /got "string"$/],
  [{ parameters: [Once()] }, 'ERR_INVALID_TYPE', 'must be a class or a TypeToken'],
  [{ parameters: [{ type: undefined }] }, 'ERR_INVALID_TYPE', 'parameters[0].type must be a class'],
  [{ parameters: [{ kind: String }] }, 'ERR_INVALID_TYPE', 'got "kind"'],
  [{ parameters: [{ name: 1 }] }, 'ERR_INVALID_TYPE', 'parameters[0].name must be a string'],
  [{ parameters: [{ optional: 1 }] }, 'ERR_INVALID_TYPE', 'optional must be a boolean'],
  [{ parameters: [{ rest: 1 }] }, 'ERR_INVALID_TYPE', 'rest must be a boolean'],
  [{ parameters: [{ rest: true, optional: true }] }, 'ERR_INVALID_VALUE', 'both optional and rest'],
  [{ parameters: [{ rest: true }, {}] }, 'ERR_INVALID_VALUE', 'must be the last'],
  [{ parameters: [{ name: 'a' }, { name: 'a' }] }, 'ERR_INVALID_VALUE', 'repeats the name "a"'],
  [{ parameters: [{ annotations: [Once(), Once()] }] }, 'ERR_INVALID_STATE', 'not repeatable'],
  [{ returns: undefined }, 'ERR_INVALID_TYPE', 'returns must be a class'],
  [{ returns: String }, 'ERR_INVALID_VALUE', 'a constructor returns its class'],
  [{ throws: [1] }, 'ERR_INVALID_TYPE', 'throws[0] must be a class'],
])('bad signature %# is refused', (signature, code, message) => {
  expectRefusal(() => declareSignature(evaluate('class {}'), signature), code, message);
});
