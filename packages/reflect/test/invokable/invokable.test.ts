import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { declareSignature, Invokable, Parameter, TypeToken } from '../../src';
import { evaluate } from '../support/evaluate';

class Animal {
  constructor(name) {
    this.name = name;
  }
  speak(times) {
    return '...'.repeat(times);
  }
  sleep() {}
  hidden() {}
  static create(name) {
    return new this(name);
  }
}

class Dog extends Animal {
  speak(times) {
    return `${this.name}: ${'woof'.repeat(times)}`;
  }
  get hidden() {
    throw new Error('a getter ran');
  }
  *[Symbol.iterator]() {}
  static get broken() {
    throw new Error('a getter ran');
  }
  static Nested = Map;
  static adopt() {}
}

describe('invoke', () => {
  test('a function gets the receiver and the arguments', () => {
    function echo(...args) {
      return [this, args];
    }
    expect(Invokable.from(echo).invoke('self', 1, undefined)).toEqual(['self', [1, undefined]]);
  });

  test('a method runs the override, as in Java', () => {
    const speak = Invokable.method(Animal, 'speak');
    expect(speak.invoke(new Animal('Tom'), 1)).toBe('...');
    expect(speak.invoke(new Dog('Rex'), 2)).toBe('Rex: woofwoof');
    expect(speak.invoke(Object.assign(new Animal('Tom'), { speak: () => 'stub' }), 1)).toBe('stub');
    expect(Invokable.from(Animal.prototype.speak).invoke(new Dog('Rex'), 1)).toBe('...');
  });

  test.each([undefined, null, {}, { speak: 1 }])('a method refuses the receiver %j', (receiver) => {
    const speak = Invokable.method(Animal, 'speak');
    expectRefusal(() => speak.invoke(receiver), 'ERR_INVALID_TYPE', /receiver must be .* method "speak"/);
  });

  test('a static method runs on the class that it was asked of', () => {
    expect(Invokable.staticMethod(Dog, 'create').invoke(Animal, 'Rex')).toStrictEqual(new Dog('Rex'));
  });

  test('a constructor constructs', () => {
    expect(Invokable.from(Dog).invoke(undefined, 'Rex')).toStrictEqual(new Dog('Rex'));
    expect(Invokable.from(Map).invoke(null, [[1, 2]])).toEqual(new Map([[1, 2]]));
  });

  test('what is thrown passes unwrapped, unlike in Java', () => {
    const error = new Error('mine');
    const fail = () => {
      throw error;
    };
    expect(() => Invokable.from(fail).invoke()).toThrow(error);
  });
});

describe('constructors', () => {
  test.each([
    ['class {}', true],
    ['new Proxy(class {}, {})', true],
    ['Date', true],
    ['Symbol', false],
    ['BigInt', false],
    ['function () {}', false],
    ['Object.freeze(function () {})', false],
    ['Object.freeze(class {})', true],
    ['Object.defineProperty(function () {}, "prototype", { writable: false })', true],
    ['({ classify() {} }).classify', false],
    ['(class {}).bind(null)', false],
  ])('%s is one: %s', (source, expected) => {
    expect(Invokable.from(evaluate(source)).isConstructor()).toBe(expected);
  });

  test('fromConstructor takes a function or a bound class, without running it', () => {
    let made = 0;
    function Point(x) {
      this.x = x;
      made++;
    }
    const point = Invokable.fromConstructor(Point);
    expect([made, String(point), point.returnType]).toEqual([0, 'new Point(x)', TypeToken.of(Point)]);
    expect(point.invoke(undefined, 2)).toStrictEqual(new Point(2));
    expect(point.equals(Invokable.from(Point))).toBe(false);

    const bound = Invokable.fromConstructor(Dog.bind(null, 'Rex'));
    expect([bound.invoke().name, bound.returnType, bound.parameters]).toEqual(['Rex', undefined, undefined]);
  });

  test.each([() => {}, Math.max, 7, {}])('fromConstructor refuses %s', (value) => {
    expectRefusal(() => Invokable.fromConstructor(value), 'ERR_INVALID_TYPE', /must be a constructor/);
  });
});

describe('finding methods', () => {
  test('a listing has each visible method once, nearest first, and runs no getter', () => {
    expect(Invokable.methods(Dog).map(String)).toEqual([
      'Dog.speak(times)',
      'Dog.[Symbol.iterator]()',
      'Animal.sleep()',
    ]);
    expect(Invokable.staticMethods(Dog).map(String)).toEqual([
      'static Dog.adopt()',
      'static Animal.create(name)',
    ]);
  });

  test.each([
    ['another realm', () => runInNewContext('(class extends (class { a() {} }) { b() {} })')],
    ['no Object', () => evaluate('class extends (class extends null { a() {} }) { b() {} }')],
  ])('a listing works with %s', (_, make) => {
    expect(Invokable.methods(make()).map(({ name }) => name)).toEqual(['b', 'a']);
    expect(Invokable.staticMethods(make())).toEqual([]);
  });

  test("Object's methods are listed only for Object, but can be asked for", () => {
    expect(Invokable.methods(Object).map(({ name }) => name)).toContain('valueOf');
    expect(Invokable.method(Dog, 'valueOf').declaringClass).toBe(Object);
  });

  test('a chain made without extends is followed', () => {
    function Old() {}
    Object.setPrototypeOf(Old.prototype, Object.create(Animal.prototype, { mixed: { value() {} } }));
    expect(Invokable.method(Old, 'sleep').declaringClass).toBe(Animal);
    expect(Invokable.method(Old, 'mixed').declaringClass).toBe(Old);
  });

  test('a key may be a symbol, a number or __proto__', () => {
    const bare = Symbol();
    class Odd {
      7() {}
      __proto__() {}
      [bare]() {}
    }
    expect(Invokable.method(Odd, 7)).toMatchObject({ name: '7', key: '7' });
    expect(Invokable.method(Odd, '__proto__').name).toBe('__proto__');
    expect(Invokable.method(Odd, bare)).toMatchObject({ name: '[]', key: bare });
  });

  test.each([
    [() => Invokable.method(Dog, 'fly'), 'ERR_INVALID_VALUE', 'class "Dog" has no method "fly"'],
    [() => Invokable.method(Dog, 'hidden'), 'ERR_INVALID_VALUE', 'not a method'],
    [() => Invokable.method(Dog, 'constructor'), 'ERR_INVALID_VALUE', 'not a method'],
    [() => Invokable.staticMethod(Dog, 'broken'), 'ERR_INVALID_VALUE', 'not a method'],
    [() => Invokable.staticMethod(Dog, 'bind'), 'ERR_INVALID_VALUE', /no static method "bind"$/],
    [() => Invokable.staticMethod(Function, 'prototype'), 'ERR_INVALID_VALUE', 'not a method'],
    [() => Invokable.method(Dog), 'ERR_INVALID_TYPE', 'name must be a string or a symbol'],
    [() => Invokable.method(new Dog(), 'speak'), 'ERR_INVALID_TYPE', 'type must be a class'],
    [() => Invokable.methods(() => {}), 'ERR_INVALID_TYPE', 'type must be a class'],
    [() => Invokable.from('f'), 'ERR_INVALID_TYPE', 'must be a function, got "f"'],
    [() => new Invokable(), 'ERR_INVALID_TYPE', 'use Invokable.from'],
    [() => new Parameter(), 'ERR_INVALID_TYPE', 'private'],
  ])('%s is refused', expectRefusal);
});

describe('what it says of itself', () => {
  const flags = ['isConstructor', 'isStatic', 'isOverridable', 'isNative', 'isAsync', 'isGenerator'];

  test.each([
    [Invokable.from(Dog), 'new Dog(name)', Dog, Dog, ['isConstructor']],
    [Invokable.method(Dog, 'sleep'), 'Animal.sleep()', Animal, Dog, ['isOverridable']],
    [Invokable.staticMethod(Dog, 'create'), 'static Animal.create(name)', Animal, Dog, ['isStatic']],
    [Invokable.method(Map, 'get'), 'Map.get(?)', Map, Map, ['isOverridable', 'isNative']],
    [Invokable.from(({ a }, b = a, ...c) => c + b), '(anonymous)(arg0, b?, ...c)', undefined, undefined, []],
    [
      Invokable.from(async function f() {}.bind()),
      'bound f(?)',
      undefined,
      undefined,
      ['isNative', 'isAsync'],
    ],
  ])('case %#', (invokable, text, declaring, owner, set) => {
    expect(String(invokable)).toBe(text);
    expect(invokable.declaringClass).toBe(declaring);
    expect(invokable.ownerType?.rawType).toBe(owner);
    expect(flags.filter((flag) => invokable[flag]())).toEqual(set);
    expect(invokable.exceptionTypes).toBeUndefined();
  });

  test('a static member called name is not run', () => {
    const type = evaluate('class { static get name() { throw 1; } m() {} }');
    expect(Invokable.from(type).name).toBe('');
    expect(String(Invokable.method(type, 'm'))).toBe('(anonymous).m()');
    expectRefusal(() => Invokable.method(type, 'n'), 'ERR_INVALID_VALUE', 'class "" has no method "n"');
  });

  test('it shows in logs and JSON, is frozen, and works inside reactive', () => {
    const speak = Invokable.method(Dog, 'speak');
    expect(inspect([speak, speak.parameters[0]])).toBe("[ Invokable 'Dog.speak(times)', Parameter 'times' ]");
    expect(JSON.stringify(speak)).toBe('"Dog.speak(times)"');
    expect([speak, speak.parameters, speak.parameters[0]].every(Object.isFrozen)).toBe(true);
    expect(reactive({ speak }).speak.parameterCount).toBe(1);
  });

  test('invokables and parameters compare by value', () => {
    class Twice {
      a(x, y) {
        return x + y;
      }
    }
    Twice.prototype.b = Twice.a = Twice.prototype.a;
    class Sub extends Twice {}
    const make = () => {
      const invokables = [
        Invokable.method(Twice, 'a'),
        Invokable.method(Twice, 'b'),
        Invokable.method(Sub, 'a'),
        Invokable.staticMethod(Twice, 'a'),
        Invokable.from(Twice.a),
        Invokable.from(Dog.create),
      ];
      return [...invokables, ...invokables.flatMap(({ parameters }) => parameters)];
    };
    for (const [i, a] of make().entries()) {
      expect(a.equals(undefined)).toBe(false);
      for (const [j, b] of make().entries()) {
        expect(a.equals(b)).toBe(i === j);
        (i === j ? deepStrictEqual : notDeepStrictEqual)(a, b);
        if (i === j) expect(a.hashCode()).toBe(b.hashCode());
      }
    }
  });
});

describe('types', () => {
  const adopt = Invokable.from((name, age) => new Dog(name + age));
  declareSignature(adopt, { parameters: [String], returns: Dog });

  test('getParameterType gives the declared type, and refuses an index out of range', () => {
    expect([adopt.parameterCount, adopt.getParameterType(0), adopt.getParameterType(1)]).toEqual([
      2,
      TypeToken.of(String),
      undefined,
    ]);
    expect(adopt.getParameterType(0)).toBe(adopt.parameters[0].type);
    expect(adopt.parameters).toBe(adopt.parameters);
    for (const index of [2, -1, 0.5, NaN]) {
      expectRefusal(() => adopt.getParameterType(index), 'ERR_INVALID_VALUE', `got ${index}`);
    }
    expectRefusal(() => adopt.getParameterType('0'), 'ERR_INVALID_TYPE', 'index must be a number');
    expect(Invokable.from(Math.max).getParameterType(9)).toBeUndefined();
  });

  test('returning checks the declared type', () => {
    expect(adopt.returning(Animal)).toBe(adopt);
    expect(Invokable.from(Dog).returning(TypeToken.of(Animal)).name).toBe('Dog');
    expectRefusal(() => adopt.returning(String), 'ERR_INVALID_VALUE', 'returns Dog, not string');
    expectRefusal(
      () => Invokable.from(Animal).returning(Dog),
      'ERR_INVALID_VALUE',
      'returns Animal, not Dog',
    );
    expectRefusal(
      () => Invokable.from(Math.max).returning(Number),
      'ERR_INVALID_STATE',
      'no declared return',
    );
  });
});

test("parameters' hash codes do not step with their index", () => {
  const { parameters } = Invokable.from((a, b, c, d, e, f) => [a, b, c, d, e, f]);
  const steps = parameters.slice(1).map((each, at) => each.hashCode() - parameters[at].hashCode());
  expect(new Set(steps).size).toBeGreaterThan(3);
});
