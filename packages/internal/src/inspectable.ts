import { printOnce } from './print-once';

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
      const json = this.toJSON();
      if (typeof json === 'object' && (depth ?? 0) < 0) return `[${tag}]`;
      return printOnce(this, '[Circular]', () => `${tag} ${inspect(json, { ...options, depth })}`);
    }
  }
  return Base;
})();
