import { checkFunction, checkIterable } from '@psidium/internal';

/** The parts of a combinator, given one by one or as a single iterable. They are copied. */
export function toFunctions<F>(given: readonly (F | Iterable<F>)[], noun: string): F[] {
  const [first] = given;
  const isList = given.length === 1 && typeof first === 'object';
  if (isList) checkIterable(first, `${noun}s`);
  const parts = (isList ? [...(first as Iterable<F>)] : given) as F[];
  for (const part of parts) checkFunction(part, `each ${noun}`);
  return parts;
}
