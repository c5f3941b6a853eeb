import { describe, isMap, wrongType } from '@psidium/internal';
import { listText } from '../core/list-text';
import { productOfList } from './cartesian-product';
import { copyItems } from './copy-items';
import { hasParts } from './members';
import { Product, tuplesOf } from './product';
import type { Numbering } from './space';
import type { ProductSpace } from './space-types';

/** The member of a product of these axes: a tuple for a tuple of them, and a record for a record. */
export type ProductMember<Axes> = {
  -readonly [Name in keyof Axes]: Axes[Name] extends Iterable<infer Item> | undefined ? Item : never;
};

/**
 * As {@link cartesianProduct}, for axes that are in a list, as Guava takes them, or in a record. A record's members
 * are new objects with the same keys, of which the last changes fastest.
 *
 * @example
 * cartesianProductOf([new Set([1, 2]), new Set(['a'])]).toArray(); // [[1, 'a'], [2, 'a']]
 * cartesianProductOf({ size: ['S', 'L'], wide: [true] }).at(1); // { size: 'L', wide: true }
 */
export function cartesianProductOf<Axes extends readonly Iterable<unknown>[] | []>(
  axes: Axes,
): ProductSpace<ProductMember<Axes>, Readonly<ProductMember<Axes>>>;
export function cartesianProductOf<T>(axes: Iterable<Iterable<T>> & object): ProductSpace<T[], readonly T[]>;
export function cartesianProductOf<
  Axes extends object & { readonly [Name in keyof Axes]: Iterable<unknown> },
>(axes: Axes): ProductSpace<ProductMember<Axes>, Readonly<ProductMember<Axes>>>;
export function cartesianProductOf(axes: unknown): ProductSpace<unknown> {
  // A Map would pass for a list of [name, axis] pairs, each of which is iterable.
  if (typeof axes === 'object' && axes !== null && Symbol.iterator in axes && !isMap(axes)) {
    return productOfList([...(axes as Iterable<Iterable<unknown>>)]);
  }
  if (!hasParts(axes)) throw wrongType('axes', 'a list of iterables, or a plain object of them', axes);
  const names = Object.freeze(Object.keys(axes));
  return new Product(
    names.map((name) => copyItems(axes[name] as Iterable<unknown>, `the axis ${describe(name)}`)),
    (lists) => recordsOf(names, lists),
  );
}

function recordsOf(names: readonly string[], lists: readonly (readonly unknown[])[]): Numbering<unknown> {
  const fields = (): string[] => lists.map((list, at) => `${names[at] as string}: ${listText(list)}`);
  const tuples = tuplesOf<unknown[]>(lists, () => `cartesianProductOf({${fields().join(', ')}})`);
  // A copy of this has each name as its own field, so that assigning to `__proto__` sets no prototype.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, undefined]));

  function walk(rank: bigint): () => unknown {
    const step = tuples.walk(rank);
    return () => {
      const record = { ...blank };
      step().forEach((item, at) => (record[names[at] as string] = item));
      return record;
    };
  }

  function find(record: unknown, from: bigint): bigint | undefined {
    if (!hasParts(record) || Array.isArray(record) || Object.keys(record).length !== names.length)
      return undefined;
    if (!names.every((name) => Object.hasOwn(record, name))) return undefined;
    return tuples.find(
      names.map((name) => record[name]),
      from,
    );
  }

  return { ...tuples, input: { ...tuples.input, names }, walk, find };
}
