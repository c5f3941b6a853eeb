type Inspect = (value: unknown, options: unknown) => string;

/**
 * A base class that makes `console.log` show an object's `Symbol.toStringTag` and its `toJSON()`.
 *
 * Bundlers keep any class that has a `Symbol.for(…)` key, used or not. So the key is written only here, inside a
 * call that is marked pure.
 */
export const Inspectable: abstract new () => object = /* @__PURE__ */ (() => {
  abstract class Base {
    abstract readonly [Symbol.toStringTag]: string;
    abstract toJSON(): unknown;

    [Symbol.for('nodejs.util.inspect.custom')](_depth: number, options: unknown, inspect: Inspect): string {
      return `${this[Symbol.toStringTag]} ${inspect(this.toJSON(), options)}`;
    }
  }
  return Base;
})();
