/**
 * Tells a value's class by its `Symbol.toStringTag`. Unlike `instanceof`, this holds across realms and
 * between two copies of a package, such as its ESM and CommonJS builds.
 */
export function hasTag(value: unknown, tag: string): boolean {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === tag;
}
