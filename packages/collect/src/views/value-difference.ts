import { areEqual, hashOfList, hasTag, Inspectable, toText } from '@psidium/internal';

/** The two values of a key on which two maps disagree. */
export class ValueDifference<V> extends Inspectable {
  private readonly left: V;
  private readonly right: V;

  /** @internal */
  constructor(left: V, right: V) {
    super();
    this.left = left;
    this.right = right;
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): 'ValueDifference' {
    return 'ValueDifference';
  }

  leftValue(): V {
    return this.left;
  }

  rightValue(): V {
    return this.right;
  }

  equals(other: unknown): boolean {
    const that = other as ValueDifference<unknown>;
    return (
      hasTag(that, 'ValueDifference') && areEqual(this.left, that.left) && areEqual(this.right, that.right)
    );
  }

  /** Agrees with `equals`. It is not for storing. */
  hashCode(): number {
    return hashOfList([this.left, this.right]);
  }

  toJSON(): { left: V; right: V } {
    return { left: this.left, right: this.right };
  }

  /** As Guava prints it: `(1, 2)`. */
  override toString(): string {
    return `(${toText(this.left)}, ${toText(this.right)})`;
  }
}
