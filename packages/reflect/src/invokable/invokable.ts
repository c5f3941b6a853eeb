// `Invokable` and `Parameter` share a file because each one's type names the other.
import {
  BY_FACTORY,
  checkByFactory,
  checkFunction,
  checkInteger,
  describe,
  describeElement,
  hashOfList,
  hasPrototype,
  hasTag,
  invalidState,
  invalidType,
  invalidValue,
  wrongType,
} from '@psidium/internal';
import { AnnotatedElement } from '../annotations/annotated-element';
import type { Annotation } from '../annotations/annotation';
import { nameOf, nameOfKey, type Callable, type Class } from '../functions/callable';
import { isClass, isConstructible, isNative } from '../functions/function-kind';
import type { Member } from '../functions/member';
import { registry } from '../registry';
import { toTypeToken, TypeToken, type TypeLike, type TypeOf } from '../tokens/type-token';
import { Description } from './description';
import { findMethod, listMethods } from './find-methods';
import type { ArgumentsOf, MethodKey, ResultOf } from './method-types';
import type { ParameterFacts } from './parameter-facts';

/**
 * A function, method or constructor, to inspect and to call: on a `This`, with `Args`, for a `Result`. What cannot be
 * known is `undefined`. It sees declarations that are made after it, and compares by value.
 *
 * @example
 * const greet = Invokable.method(Greeter, 'greet');
 * greet.parameters?.map((parameter) => parameter.name); // ['name']
 * greet.invoke(new Greeter(), 'Ada'); // 'Hello, Ada'
 */
export class Invokable<
  This = unknown,
  Args extends readonly unknown[] = readonly unknown[],
  Result = unknown,
> extends AnnotatedElement {
  /** A method's key as text, or the name of the function or class, which is empty if it has none. */
  readonly name: string;
  /** A method's property key. */
  readonly key: string | symbol | undefined;
  /** The class that defines a method, or that a constructor makes. */
  readonly declaringClass: Class | undefined;
  /** @internal */
  readonly member: Member;
  /** The key of an instance method, so that {@link invoke} reads one field on its way there. */
  private readonly dispatchKey: string | symbol | undefined;
  readonly #memo: { description?: Description<Parameter> } = {};

  private constructor(token: object, member: Member) {
    checkByFactory(token, 'Invokable.from');
    super();
    this.name = member.key === undefined ? nameOf(member.fn) : nameOfKey(member.key);
    this.key = member.key;
    this.declaringClass = member.kind === 'constructor' ? member.fn : member.declaringClass;
    this.member = Object.freeze(member);
    this.dispatchKey = member.kind === 'method' ? member.key : undefined;
    Object.freeze(this);
  }

  /**
   * The constructor of a `class` or a built-in class. Any other function is one to call.
   *
   * @example
   * Invokable.from(Date).invoke(undefined, 0); // new Date(0)
   */
  static from<Args extends readonly unknown[], T>(
    type: abstract new (...args: Args) => T,
  ): Invokable<unknown, Args, T>;
  static from<This, Args extends readonly unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): Invokable<This, Args, Result>;
  static from(classOrFunction: Callable): Invokable;
  static from(fn: Callable): Invokable {
    checkFunction(fn, 'classOrFunction');
    return new Invokable(BY_FACTORY, { kind: isClass(fn) ? 'constructor' : 'function', fn });
  }

  /**
   * A constructor that {@link from} would take for a function: one written as a `function`, or a bound class.
   *
   * @example
   * Invokable.fromConstructor(EventEmitter).invoke(undefined); // new EventEmitter()
   */
  static fromConstructor<Args extends readonly unknown[], T>(
    type: new (...args: Args) => T,
  ): Invokable<unknown, Args, T>;
  static fromConstructor(type: Callable): Invokable;
  static fromConstructor(fn: Callable): Invokable {
    if (!isConstructible(fn)) throw invalidType(`type must be a constructor, got ${describeElement(fn)}`);
    return new Invokable(BY_FACTORY, { kind: 'constructor', fn });
  }

  /**
   * An instance method, the class's own or inherited. A field or an accessor is refused, and no getter is run.
   *
   * @example
   * Invokable.method(Date, 'getTime').invoke(new Date(5)); // 5
   */
  static method<T, K extends MethodKey<T>>(
    type: Class<T>,
    name: K,
  ): Invokable<T, ArgumentsOf<T[K]>, ResultOf<T[K]>> {
    return new Invokable(BY_FACTORY, findMethod('method', type, name));
  }

  /**
   * A static method, the class's own or inherited. An accessor is refused, and no getter is run.
   *
   * @example
   * Invokable.staticMethod(Number, 'isInteger').invoke(undefined, 1.5); // false
   */
  static staticMethod<C extends Class, K extends MethodKey<C>>(
    type: C,
    name: K,
  ): Invokable<unknown, ArgumentsOf<C[K]>, ResultOf<C[K]>> {
    return new Invokable(BY_FACTORY, findMethod('static', type, name));
  }

  /**
   * The instance methods: the class's own, then those that it inherits, but not `Object`'s. No getter is run.
   *
   * @example
   * const routes = Invokable.methods(Users).filter((method) => method.isAnnotationPresent(Get));
   */
  static methods<T>(type: Class<T>): Invokable<T>[] {
    return listMethods('method', type).map((method) => new Invokable(BY_FACTORY, method));
  }

  /**
   * The static methods, and static fields that hold a function, in the manner of {@link methods}.
   *
   * @example
   * Invokable.staticMethods(Date).map(({ name }) => name); // ['now', 'parse', 'UTC']
   */
  static staticMethods(type: Class): Invokable[] {
    return listMethods('static', type).map((method) => new Invokable(BY_FACTORY, method));
  }

  /**
   * Calls it, and lets what it throws pass. An instance method is looked up on `receiver`, so an override is what runs.
   * A function gets `receiver` as `this`. A static method and a constructor ignore it. Arguments are not checked.
   */
  invoke(receiver: This, ...args: Args): Result {
    const key = this.dispatchKey;
    if (key !== undefined) {
      // Not `receiver?.[key]`, which keeps V8 from inlining the method: 4.3 ns a call, against 1.3.
      if (receiver !== undefined && receiver !== null) {
        const method = (receiver as Record<PropertyKey, unknown>)[key];
        if (typeof method === 'function') return Reflect.apply(method, receiver, args) as Result;
      }
      throw wrongType('receiver', `an object with the method ${describe(this.name)}`, receiver);
    }
    const { member } = this;
    if (member.kind === 'constructor') return Reflect.construct(member.fn, args) as Result;
    return Reflect.apply(member.fn, member.owner ?? receiver, args) as Result;
  }

  /** The class that a method was asked of, which may only inherit it, or that a constructor makes. */
  get ownerType(): TypeToken | undefined {
    const owner = this.member.owner ?? this.declaringClass;
    return hasPrototype(owner) ? TypeToken.of(owner) : undefined;
  }

  /** From the source, which is parsed on first use, and the signature. Unknown for a native function without one. */
  get parameters(): readonly Parameter[] | undefined {
    return this.#describe().parameters;
  }

  /** Optional and rest parameters count too. Once they have been read, it allocates nothing. */
  get parameterCount(): number | undefined {
    return this.parameters?.length;
  }

  /** A parameter's declared type. An index out of range is refused. Like {@link parameterCount}, it allocates nothing. */
  getParameterType(index: number): TypeToken | undefined {
    const { parameters } = this;
    checkInteger(index, 'index', 0, Number.MAX_SAFE_INTEGER);
    if (parameters !== undefined && index >= parameters.length) {
      throw invalidValue(`index must be less than the parameter count, ${parameters.length}, got ${index}`);
    }
    return parameters?.[index]?.type;
  }

  /** The declared return type, or a constructor's class. */
  get returnType(): TypeToken | undefined {
    return this.isConstructor() ? this.ownerType : this.#describe().own.signature?.returns;
  }

  /** The types that it is declared to throw. */
  get exceptionTypes(): readonly TypeToken[] | undefined {
    return this.#describe().own.signature?.throws;
  }

  get annotations(): readonly Annotation[] {
    return this.#describe().annotations;
  }

  get declaredAnnotations(): readonly Annotation[] {
    return this.#describe().declaredAnnotations;
  }

  /** This, with a narrower `Result`. It is refused unless {@link returnType} is known, and is a subtype of `type`. */
  returning<Type extends TypeLike>(type: Type): Invokable<This, Args, Result & TypeOf<Type>> {
    const wanted = toTypeToken(type, 'type');
    const { name, returnType } = this;
    if (returnType === undefined)
      throw invalidState(`${describe(name)} has no declared return type to check`);
    if (!returnType.isSubtypeOf(wanted)) {
      throw invalidValue(
        `${describe(name)} returns ${describeElement(returnType)}, not ${describeElement(wanted)}`,
      );
    }
    return this as Invokable<This, Args, Result & TypeOf<Type>>;
  }

  /** Whether {@link invoke} constructs. */
  isConstructor(): boolean {
    return this.member.kind === 'constructor';
  }

  /** Whether it is a static method. */
  isStatic(): boolean {
    return this.member.kind === 'static';
  }

  /** Whether {@link invoke} may run an override, as it may for an instance method alone. */
  isOverridable(): boolean {
    return this.member.kind === 'method';
  }

  /** Whether it has a rest parameter; `undefined` if its parameters are unknown. */
  isVarArgs(): boolean | undefined {
    return this.parameters?.some((parameter) => parameter.isRest());
  }

  /** Whether the engine hides its source, as it does for built-in and bound functions and for proxies. */
  isNative(): boolean {
    return isNative(this.member.fn);
  }

  /** Whether it is written with `async`. A function that only returns a promise is not. */
  isAsync(): boolean {
    return this.#isA('AsyncFunction') || this.#isA('AsyncGeneratorFunction');
  }

  /** Whether it is written with `*`, `async` or not. */
  isGenerator(): boolean {
    return this.#isA('GeneratorFunction') || this.#isA('AsyncGeneratorFunction');
  }

  /** Whether `other` is the same function in the same role: for a method, under the same key of the same owner. */
  equals(other: unknown): boolean {
    if (!hasTag(other, 'Invokable')) return false;
    const [a, b] = [this.member, (other as Invokable).member];
    return a.fn === b.fn && a.kind === b.kind && a.owner === b.owner && a.key === b.key;
  }

  /** Agrees with {@link equals}, within one process. */
  hashCode(): number {
    return hashOfList([this.member.fn, this.member.owner, this.member.key]);
  }

  /** Such as `new Users(db: Database)` or `static Users.parse(text): User`. Unknown parameters are shown as `?`. */
  override toString(): string {
    const { declaringClass, returnType } = this;
    const call = `${this.name || '(anonymous)'}(${this.parameters?.join(', ') ?? '?'})`;
    if (this.isConstructor()) return `new ${call}`;
    const prefix = declaringClass === undefined ? '' : `${nameOf(declaringClass) || '(anonymous)'}.`;
    return `${this.isStatic() ? 'static ' : ''}${prefix}${call}${returnType ? `: ${returnType.toString()}` : ''}`;
  }

  /** The text of {@link toString}, for logs. */
  toJSON(): string {
    return this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'Invokable';
  }

  #describe(): Description<Parameter> {
    const memo = this.#memo;
    if (memo.description?.revision !== registry().revision) {
      memo.description = new Description(this.member, (facts, index) => Parameter.of(this, index, facts));
    }
    return memo.description;
  }

  #isA(tag: string): boolean {
    if (this.isConstructor()) return false;
    return hasTag(this.member.fn, tag) || hasTag(this.#describe().own.original, tag);
  }
}

/**
 * A parameter of an {@link Invokable}, as it was known when `parameters` was read. It is immutable.
 *
 * @example
 * const [size] = Invokable.from((size = 10) => size).parameters ?? [];
 * size?.name; // 'size'
 * size?.isOptional(); // true
 */
export class Parameter extends AnnotatedElement {
  readonly declaringInvokable: Invokable;
  /** Its position, from 0. */
  readonly index: number;
  /** The declared name, or else the one in the source, which a minifier may have changed. A pattern has none. */
  readonly name: string | undefined;
  /** The declared type; for a rest parameter, that of the whole array. */
  readonly type: TypeToken | undefined;
  readonly annotations: readonly Annotation[];
  readonly declaredAnnotations: readonly Annotation[];
  private readonly optional: boolean;
  private readonly rest: boolean;
  private readonly destructured: boolean | undefined;

  private constructor(token: object, invokable: Invokable, index: number, facts: ParameterFacts) {
    checkByFactory(token, "an Invokable's parameters");
    super();
    this.declaringInvokable = invokable;
    this.index = index;
    this.name = facts.name;
    this.type = facts.type;
    this.annotations = facts.annotations;
    this.declaredAnnotations = facts.declaredAnnotations;
    this.optional = facts.optional;
    this.rest = facts.rest;
    this.destructured = facts.destructured;
    Object.freeze(this);
  }

  /** @internal */
  static of(invokable: Invokable, index: number, facts: ParameterFacts): Parameter {
    return new Parameter(BY_FACTORY, invokable, index, facts);
  }

  /** Whether it has a default or is declared optional. TypeScript's `?` leaves no trace, so it must be declared. */
  isOptional(): boolean {
    return this.optional;
  }

  /** Whether it gathers the remaining arguments. */
  isRest(): boolean {
    return this.rest;
  }

  /** Whether it is an object or array pattern; `undefined` if only a signature tells of it. */
  isDestructured(): boolean | undefined {
    return this.destructured;
  }

  /** Whether `other` is at the same index of an equal `Invokable`. */
  equals(other: unknown): boolean {
    if (!hasTag(other, 'Parameter')) return false;
    const that = other as Parameter;
    return this.index === that.index && this.declaringInvokable.equals(that.declaringInvokable);
  }

  /** Agrees with {@link equals}, within one process. */
  hashCode(): number {
    return hashOfList([this.declaringInvokable, this.index]);
  }

  /** Such as `id: number`, `limit?` or `...tags`. One with no name is shown by its index, as `arg0`. */
  override toString(): string {
    const name = `${this.rest ? '...' : ''}${this.name ?? `arg${this.index}`}${this.optional ? '?' : ''}`;
    return this.type === undefined ? name : `${name}: ${this.type.toString()}`;
  }

  /** The text of {@link toString}, for logs. */
  toJSON(): string {
    return this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'Parameter';
  }
}
