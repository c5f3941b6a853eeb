type Inspect = (value: unknown, options: unknown) => string;

/**
 * A base class that makes `console.log` show an object's `Symbol.toStringTag` and its `toJSON()`.
 */
export const Inspectable: abstract new () => object = /* @__PURE__ */ (() => {
  abstract class Base {
    abstract readonly [Symbol.toStringTag]: string;
    abstract toJSON(): unknown;

    [Symbol.for('nodejs.util.inspect.custom')](
      depth: number | null,
      options: object,
      inspect?: Inspect,
    ): string {
      const tag = this[Symbol.toStringTag];
      // Chai, which words Vitest's failures, passes no function.
      if (!inspect) return `[${tag}]`;
      // Passing on the depth that is left ends the walk of a collection that holds itself.
      const json = this.toJSON();
      return typeof json === 'object' && (depth ?? 0) < 0
        ? `[${tag}]`
        : `${tag} ${inspect(json, { ...options, depth })}`;
    }
  }
  return Base;
})();
