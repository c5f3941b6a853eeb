import { checkPresent, exposeContents, Inspectable, toItems } from '@psidium/internal';
import { listText } from '../core/list-text';

/** What the queues share. They refuse `null` and `undefined`, since `undefined` means that a queue is empty. */
export abstract class AbstractQueue<T> extends Inspectable {
  abstract readonly [Symbol.toStringTag]: string;
  abstract readonly size: number;
  /** A new array of the items, from first to last. */
  abstract toArray(): T[];

  protected constructor() {
    super();
    exposeContents(this);
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Walks a copy, from first to last, so the queue may change meanwhile. */
  [Symbol.iterator](): SetIterator<T> {
    return this.toArray().values();
  }

  /** The items, which the constructor takes. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** `[a, b]` */
  override toString(): string {
    return listText(this);
  }

  /** @internal */
  comparedContents(): unknown {
    return this.toArray();
  }
}

/** A caller's items, each checked as it is read. */
export function* presentItems<T>(items: Iterable<T>): Generator<T> {
  for (const item of toItems(items, 'items')) {
    checkPresent(item, 'each item');
    yield item;
  }
}
