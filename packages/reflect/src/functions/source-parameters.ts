import type { Callable } from './callable';
import { isNative, sourceOf } from './function-kind';
import { superclassOf } from './lineage';
import { readSource, type SourceParameters } from './read-source';

const parsed = /* @__PURE__ */ new WeakMap<Callable, SourceParameters>();

/** What a function's source says of its parameters. Each function is parsed once. */
export function sourceParameters(fn: Callable): SourceParameters {
  if (!parsed.has(fn))
    parsed.set(fn, isNative(fn) ? undefined : readSource(sourceOf(fn), superclassOf(fn) !== undefined));
  return parsed.get(fn);
}
