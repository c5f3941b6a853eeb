import {
  areEqual,
  exposeContents,
  hashOf,
  hashOfString,
  Inspectable,
  isValueObject,
  toText,
} from '@psidium/internal';
import { isPair } from '../core/for-each-entry';

/**
 * A base class for a decorator of a `[key, value]` tuple, of a {@link liveEntry}, or of another decorator.
 * As in Guava, every method answers for the delegate. A subclass that overrides `key` or `value` should override
 * `equals`, `hashCode` and `toString` too, with the `standard` methods, which answer for the decorator.
 *
 * @example
 * class Shouting extends ForwardingMapEntry<string, string> {
 *   constructor(private readonly entry: [string, string]) { super(); }
 *   protected delegate() { return this.entry; }
 *   override get value() { return super.value.toUpperCase(); }
 *   override toString() { return this.standardToString(); }
 * }
 */
export abstract class ForwardingMapEntry<K, V> extends Inspectable {
  constructor() {
    super();
    exposeContents(this);
  }

  /** The entry to forward to. It is asked for on each call. */
  protected abstract delegate(): [K, V] | ForwardingMapEntry<K, V>;

  get [Symbol.toStringTag](): string {
    return 'ForwardingMapEntry';
  }

  get key(): K {
    const entry = this.delegate();
    return Array.isArray(entry) ? entry[0] : entry.key;
  }

  get value(): V {
    const entry = this.delegate();
    return Array.isArray(entry) ? entry[1] : entry.value;
  }

  /** Replaces the delegate's value, and returns the old one. A map sees that if the delegate is a `liveEntry`. */
  setValue(value: V): V {
    const entry = this.delegate();
    return Array.isArray(entry) ? (entry.splice(1, 1, value)[0] as V) : entry.setValue(value);
  }

  /** Whether `other` is a tuple or a forwarding entry that equals the delegate. */
  equals(other: unknown): boolean {
    const entry = this.delegate();
    return Array.isArray(entry) ? isSameEntry(entry, other) : entry.equals(other);
  }

  hashCode(): number {
    const entry = this.delegate();
    return Array.isArray(entry) ? hashOfEntry(entry) : entry.hashCode();
  }

  override toString(): string {
    const entry = this.delegate();
    return Array.isArray(entry) ? format(entry) : entry.toString();
  }

  /** `[key, value]`, the tuple that maps take. */
  toJSON(): [K, V] {
    return [this.key, this.value];
  }

  /** `equals`, from this entry's own `key` and `value`. */
  protected standardEquals(other: unknown): boolean {
    return isSameEntry([this.key, this.value], other);
  }

  /** The hash code of `key` XOR that of `value`, as in Java. */
  protected standardHashCode(): number {
    return hashOfEntry([this.key, this.value]);
  }

  /** `key=value` */
  protected standardToString(): string {
    return format([this.key, this.value]);
  }

  /** @internal */
  comparedContents(): unknown {
    return [this.key, this.value];
  }
}

type Pair = readonly [key: unknown, value: unknown];

function isSameEntry([key, value]: Pair, other: unknown): boolean {
  // By shape, since a subclass may have a tag of its own.
  const entry = other as Partial<ForwardingMapEntry<unknown, unknown>> | null | undefined;
  const pair = typeof entry?.setValue === 'function' ? [entry.key, entry.value] : other;
  return isPair(pair) && areEqual(key, pair[0]) && areEqual(value, pair[1]);
}

function hashOfEntry([key, value]: Pair): number {
  return hashAsInJava(key) ^ hashAsInJava(value);
}

function hashAsInJava(part: unknown): number {
  if (isValueObject(part)) return part.hashCode() | 0;
  if (typeof part === 'number' && (part | 0) === part) return part;
  return Object(part) === part ? hashOf(part) : hashOfString(toText(part ?? ''));
}

function format([key, value]: Pair): string {
  return `${toText(key)}=${toText(value)}`;
}
