import { checkClass, describe, invalidValue, wrongType } from '@psidium/internal';
import { nameOf, nameOfKey, ownValue, type Class, type Key } from '../functions/callable';
import { isClass } from '../functions/function-kind';
import { instanceLineage, staticLineage, type Level } from '../functions/lineage';
import type { Method } from '../functions/member';

export function findMethod(kind: Method['kind'], owner: Class, name: unknown): Method {
  const levels = lineageOf(kind, owner);
  if (typeof name !== 'string' && typeof name !== 'symbol' && typeof name !== 'number') {
    throw wrongType('name', 'a string or a symbol', name);
  }
  const key = typeof name === 'number' ? String(name) : name;
  const level = levels.find(({ holder }) => Object.hasOwn(holder, key));
  const method = level && methodAt(kind, owner, level, key);
  if (method !== undefined) return method;

  const wanted = `${kind === 'static' ? 'static method' : 'method'} ${describe(nameOfKey(key))}`;
  const hint = level ? '; that property is not a method' : kind === 'method' ? '; a field is not one' : '';
  throw invalidValue(`class ${describe(nameOf(owner))} has no ${wanted}${hint}`);
}

export function listMethods(kind: Method['kind'], owner: Class): Method[] {
  const methods: Method[] = [];
  const seen = new Set<Key>();
  for (const level of lineageOf(kind, owner)) {
    if (level.type !== owner && isObjectPrototype(level.holder)) break;
    for (const key of Reflect.ownKeys(level.holder)) {
      const method = seen.has(key) ? undefined : methodAt(kind, owner, level, key);
      if (method !== undefined) methods.push(method);
      seen.add(key);
    }
  }
  return methods;
}

function lineageOf(kind: Method['kind'], owner: Class): Level[] {
  checkClass(owner, 'type');
  return kind === 'static' ? staticLineage(owner) : instanceLineage(owner);
}

function methodAt(kind: Method['kind'], owner: Class, { type, holder }: Level, key: Key): Method | undefined {
  const fn = ownValue(holder, key);
  if (typeof fn !== 'function' || key === (kind === 'static' ? 'prototype' : 'constructor') || isClass(fn)) {
    return undefined;
  }
  return { kind, fn, owner, declaringClass: type, key };
}

/** Of this realm or another. */
function isObjectPrototype(holder: object): boolean {
  return Object.getPrototypeOf(holder) === null && Object.hasOwn(holder, 'isPrototypeOf');
}
