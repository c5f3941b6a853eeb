import { metadataOf } from './metadata';
import type { Callable } from './callable';

/** The function's own text, whatever `toString` it defines. */
export function sourceOf(fn: Callable): string {
  return Function.prototype.toString.call(fn);
}

/** Whether the engine hides the source, as it does for built-in and bound functions and for proxies. */
export function isNative(fn: Callable): boolean {
  return /^\s*function[^{]*\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(fn));
}

/** Whether `fn` is a `class`, a built-in constructor, or what a decorator put in the place of a class. */
export function isClass(fn: Callable): boolean {
  if (metadataOf(fn) !== undefined) return true;
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable !== false) return false;
  if (isNative(fn)) return fn !== Symbol && fn !== BigInt;
  // Babel fixes the prototype of a function that it compiles a class to; freezing any `function` does so too.
  return !Object.isFrozen(fn) || sourceOf(fn).startsWith('class');
}

/** Whether `new` accepts `fn`, which is not run. */
export function isConstructible(fn: Callable): boolean {
  try {
    Reflect.construct(new Proxy(fn, { construct: () => ({}) }), []);
    return true;
  } catch {
    return false;
  }
}
