import { areEqual, HASHED_AS, hasTag, Inspectable, type Bytes } from '@psidium/internal';
import { BufferedHasher } from './buffered-hasher';
import { byteRange } from './byte-range';
import type { Charset } from './charset';
import type { ByteStream, Engine } from './engine';
import { utf8Funnel } from './funnels';
import type { HashCode } from './hash-code';
import type { Backend, HashFunction } from './hash-function';
import type { Funnel, Hasher } from './hasher';
import type { Long } from './long';

/** Builds the public surface of a hash function on an {@link Engine}. */
export abstract class AbstractHashFunction extends Inspectable implements HashFunction, Engine {
  abstract readonly backend: Backend;
  abstract bits(): number;
  abstract override toString(): string;
  abstract hashPrefix(bytes: Uint8Array, length: number): HashCode;
  abstract openStream(): ByteStream;
  /** @internal What makes this function the one that it is: its name, then its seed, key or parts. */
  abstract [HASHED_AS](): readonly unknown[];

  hashBytes(bytes: Bytes, offset?: number, length?: number): HashCode {
    const range = byteRange(bytes, offset, length);
    return this.hashPrefix(range, range.length);
  }

  hashString(text: string, charset?: Charset): HashCode {
    return this.newHasher().putString(text, charset).hash();
  }

  hashUnencodedChars(text: string): HashCode {
    return this.newHasher().putUnencodedChars(text).hash();
  }

  hashInt(value: number): HashCode {
    return this.newHasher().putInt(value).hash();
  }

  hashLong(value: Long): HashCode {
    return this.newHasher().putLong(value).hash();
  }

  hashObject<T>(value: T, funnel: Funnel<T>): HashCode {
    // The usual funnel needs no hasher.
    if (funnel === utf8Funnel) return this.hashString(value as string);
    return this.newHasher().putObject(value, funnel).hash();
  }

  newHasher(): Hasher {
    return new BufferedHasher(this);
  }

  equals(other: unknown): boolean {
    if (!hasTag(other, 'HashFunction')) return false;
    const ours = this[HASHED_AS]();
    const theirs = (other as Partial<AbstractHashFunction>)[HASHED_AS]?.();
    return ours.length === theirs?.length && ours.every((part, at) => areEqual(part, theirs[at]));
  }

  hashCode(): number {
    return this.hashInt(0).hashCode();
  }

  toJSON(): string {
    return this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'HashFunction';
  }
}
