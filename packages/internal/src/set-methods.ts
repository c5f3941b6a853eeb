// ECMA-262's set methods. Each uses the operand's `has` or its `keys` just where the specification does, and in its order.
import { equivalenceOf } from './equivalence';
import { KeyIndex } from './representatives';
import { SetOperand, type SetLike } from './set-like';

interface Receiver extends Iterable<unknown> {
  readonly size: number;
  has(value: unknown): boolean;
}

function operandOf(set: Receiver, other: SetLike<unknown>): SetOperand<unknown> {
  return new SetOperand(other, equivalenceOf(set));
}

/** An index of some of a set's elements, in which to find the one that an operand's key stands for. */
function indexOf(set: Receiver, elements: Iterable<unknown>): KeyIndex {
  const index = new KeyIndex(equivalenceOf(set));
  for (const element of elements) index.add(element);
  return index;
}

export function union(set: Receiver, other: SetLike<unknown>): Set<unknown> {
  const keys = operandOf(set, other).keys();
  const result = new Set(set);
  const index = indexOf(set, result);
  for (const key of keys) if (!set.has(key)) result.add(index.add(key));
  return result;
}

export function intersection(set: Receiver, other: SetLike<unknown>): Set<unknown> {
  const operand = operandOf(set, other);
  const result = new Set();
  if (set.size <= operand.size) {
    for (const element of set) if (operand.has(element)) result.add(element);
  } else {
    const index = indexOf(set, []);
    for (const key of operand.keys()) if (set.has(key)) result.add(index.add(key));
  }
  return result;
}

export function difference(set: Receiver, other: SetLike<unknown>): Set<unknown> {
  const operand = operandOf(set, other);
  const result = new Set(set);
  if (result.size <= operand.size) {
    deleteThoseIn(result, operand);
    return result;
  }
  const index = indexOf(set, result);
  const unmatched = new Unmatched(result);
  for (const key of operand.keys()) if (!unmatched.match(index.find(key)) && set.has(key)) unmatched.missed();
  unmatched.settle(operand);
  return result;
}

export function symmetricDifference(set: Receiver, other: SetLike<unknown>): Set<unknown> {
  const operand = operandOf(set, other);
  const keys = operand.keys();
  const result = new Set(set);
  const index = indexOf(set, result);
  const unmatched = new Unmatched(result);
  const strangers = new Set();
  for (const key of keys) {
    if (!set.has(key)) strangers.add(index.add(key));
    else if (!unmatched.match(index.find(key))) unmatched.missed();
  }
  unmatched.settle(operand);
  for (const stranger of strangers) result.add(stranger);
  return result;
}

export function isSubsetOf(set: Receiver, other: SetLike<unknown>): boolean {
  const operand = operandOf(set, other);
  return set.size <= operand.size && !some(set, (element) => !operand.has(element));
}

export function isSupersetOf(set: Receiver, other: SetLike<unknown>): boolean {
  const operand = operandOf(set, other);
  return set.size >= operand.size && !some(operand.keys(), (key) => !set.has(key));
}

export function isDisjointFrom(set: Receiver, other: SetLike<unknown>): boolean {
  const operand = operandOf(set, other);
  return set.size <= operand.size
    ? !some(set, (element) => operand.has(element))
    : !some(operand.keys(), (key) => set.has(key));
}

/**
 * A copy of a set, from which the elements that an operand's keys match are taken. A set with a comparator may have a
 * key that matches no element of the copy, such as another date of the same time. Then the operand is asked instead.
 */
class Unmatched {
  readonly #elements: Set<unknown>;
  readonly #matched = new Set();
  #hasMissed = false;

  constructor(elements: Set<unknown>) {
    this.#elements = elements;
  }

  match(element: unknown): boolean {
    if (this.#elements.delete(element)) this.#matched.add(element);
    return this.#matched.has(element);
  }

  missed(): void {
    this.#hasMissed = true;
  }

  settle(operand: SetOperand<unknown>): void {
    if (this.#hasMissed) deleteThoseIn(this.#elements, operand);
  }
}

function deleteThoseIn(elements: Set<unknown>, operand: SetOperand<unknown>): void {
  for (const element of elements) if (operand.has(element)) elements.delete(element);
}

function some(values: Iterable<unknown>, test: (value: unknown) => boolean): boolean {
  for (const value of values) if (test(value)) return true;
  return false;
}
