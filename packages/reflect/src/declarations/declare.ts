import { describe, hasTag, invalidType, wrongType } from '@psidium/internal';
import type { Key } from '../functions/callable';
import { isClass } from '../functions/function-kind';
import type { Member, Method } from '../functions/member';
import { declarationRegistry, UNDECLARED, type Declaration } from './declaration';
import { declarationsOf, withCalls } from './look-up';
import type { Store } from '../registry';

/**
 * Gives the declaration that takes the place of `current`, or throws if the two conflict. It is tried on all that is
 * declared of the target, and then applied to the one part that is stored, so that each part stays apart.
 */
export type Change = (current: Declaration, isConstructor: boolean) => Declaration;

/** Applies a change to a class, a function or an `Invokable`. */
export function declareByCall(target: unknown, change: Change): void {
  const member = memberOf(target);
  const { called } = declarationRegistry();
  const apply = (current = UNDECLARED): Declaration => change(current, member.kind === 'constructor');
  apply(declarationsOf(member)[0]);

  if (member.key === undefined) {
    called.functions.set(member.fn, apply(called.functions.get(member.fn)));
  } else {
    // Under the owner, so that annotating an inherited method leaves the superclass's as it was.
    const methods = methodsAt(called, member.kind, member.owner);
    methods.set(member.key, apply(methods.get(member.key)));
  }
  declarationRegistry().revision++;
}

/** Applies a change to the class or method that a standard decorator is called with. */
export function declareByDecorator(name: string, value: unknown, context: unknown, change: Change): void {
  checkContext(name, context);
  if (typeof value !== 'function') throw wrongType(`the target of @${name}`, 'a class or a method', value);
  const { decorated, unplaced } = declarationRegistry();
  const { functions } = decorated;
  const metadata = context.metadata as object | undefined;
  const isClassContext = context.kind === 'class';
  const apply = (current = UNDECLARED): Declaration => {
    change(withCalls(current, value), isClassContext);
    return change({ original: value, ...current }, isClassContext);
  };

  if (isClassContext || context.private) {
    const place = (isClassContext ? metadata : undefined) ?? value;
    const next = apply(functions.get(place));
    functions.set(place, next).set(value, next);
  } else {
    const kind = context.static ? 'static' : 'method';
    const key = toKey(context.name);
    const methods = metadata && methodsAt(decorated, kind, metadata);
    const next = { ...apply(methods ? methods.get(key) : functions.get(value)), key };
    functions.set(value, next);
    if (methods) methods.set(key, next);
    else unplaced.push({ kind, key, fn: value });
  }
  declarationRegistry().revision++;
}

/** Compilers pass a numeric method name as a number. */
function toKey(name: Key | number): Key {
  return typeof name === 'number' ? String(name) : name;
}

function methodsAt(store: Store<Declaration>, kind: Method['kind'], place: object): Map<Key, Declaration> {
  const methods = store.methods[kind].get(place) ?? new Map<Key, Declaration>();
  store.methods[kind].set(place, methods);
  return methods;
}

function memberOf(target: unknown): Member {
  if (typeof target === 'function') {
    return { kind: isClass(target) ? 'constructor' : 'function', fn: target };
  }
  if (hasTag(target, 'Invokable')) return (target as { member: Member }).member;
  throw wrongType('target', 'a class, a function or an Invokable', target);
}

function checkContext(
  name: string,
  context: unknown,
): asserts context is ClassDecoratorContext | ClassMethodDecoratorContext {
  const kind = (context as Partial<DecoratorContext> | null | undefined)?.kind;
  if (kind === 'class' || kind === 'method') return;
  throw invalidType(
    kind === undefined
      ? `@${name} is a standard decorator: turn off experimentalDecorators, or use annotate or declareSignature`
      : `@${name} must be on a class or a method, got ${describe(kind)}`,
  );
}
