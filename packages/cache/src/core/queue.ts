/** A member of at most one queue. Outside any, it has no neighbours. */
export interface Link {
  previous: Link | undefined;
  next: Link | undefined;
}

/** A doubly linked ring, closed by the queue itself, so that an item can leave without knowing which queue it is in. */
export class Queue<Item extends Link> implements Link {
  previous: Link = this;
  next: Link = this;

  first(): Item | undefined {
    return this.next === this ? undefined : (this.next as Item);
  }

  /** Puts an item at the back, wherever it was. */
  push(item: Item): void {
    unlink(item);
    item.previous = this.previous;
    item.next = this;
    this.previous = this.previous.next = item;
  }
}

export function unlink(item: Link): void {
  const { previous, next } = item;
  if (previous === undefined || next === undefined) return;
  previous.next = next;
  next.previous = previous;
  item.previous = item.next = undefined;
}
