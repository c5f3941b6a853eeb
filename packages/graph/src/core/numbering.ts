import {
  BaseIterator,
  equivalenceOf,
  limitExceeded,
  Representatives,
  type Equivalence,
} from '@psidium/internal';

/** As many as a native `Map` holds in V8. */
export const MAX_ELEMENTS = 16_777_216;

/** Numbers distinct elements from 0, in the order that they come. A deleted element's number is not used again. */
export class Numbering<T> {
  size = 0;
  /** The lowest id in use, or else the next to be given. */
  first = 0;
  /** By id, with `undefined` for each that was deleted. */
  readonly elements: T[] = [];
  /** A deleted element stays, as -1. V8 would lengthen its hash chain each time that it was deleted and set again. */
  readonly #ids = new Map<T, number>();
  readonly #representatives: Representatives;

  constructor(equivalence: Equivalence<T> | undefined) {
    this.#representatives = new Representatives(equivalence);
  }

  /** The element's id, or -1. */
  idOf(element: T): number {
    return this.#ids.get(this.#representatives.find(element)) ?? -1;
  }

  at(id: number): T {
    return this.elements[id] as T;
  }

  ids(): IterableIterator<number> {
    return new IdIterator(this.elements, this.first);
  }

  /** Numbers an element that is not here yet. */
  add(element: T): number {
    checkRoom(this.#ids.size, MAX_ELEMENTS, 'nodes');
    this.#ids.set(this.#representatives.add(element), this.elements.length);
    this.size++;
    return this.elements.push(element) - 1;
  }

  delete(id: number): void {
    this.#ids.set(this.#representatives.delete(this.at(id)), -1);
    this.size--;
    this.elements[id] = undefined as T;
    while (this.first < this.elements.length && this.at(this.first) === undefined) this.first++;
  }
}

/** The ids in use. Every walk of a whole graph begins with it, so it is no generator. */
class IdIterator extends BaseIterator<number> {
  readonly #elements: readonly unknown[];
  #id: number;

  constructor(elements: readonly unknown[], first: number) {
    super();
    this.#elements = elements;
    this.#id = first;
  }

  next(): IteratorResult<number, undefined> {
    const elements = this.#elements;
    while (this.#id < elements.length && elements[this.#id] === undefined) this.#id++;
    const done = this.#id >= elements.length;
    return { value: done ? undefined : this.#id++, done } as IteratorResult<number, undefined>;
  }
}

export function checkRoom(count: number, limit: number, what: string): void {
  if (count >= limit) throw limitExceeded(`a graph holds at most ${limit} ${what}`);
}

export function numberAll<T>(distinct: Iterable<T>, equivalence = equivalenceOf<T>(distinct)): Numbering<T> {
  const numbering = new Numbering(equivalence);
  for (const element of distinct) numbering.add(element);
  return numbering;
}
