import { BY_FACTORY, checkByFactory, checkIterable, wrongType } from '@psidium/internal';
import { Described } from '../text/described';
import { TextBuilder } from '../text/text-builder';
import { partText, unjoinable } from './part-text';

/** What a map joiner needs of the `Joiner` that made it. */
interface EntryJoiner {
  readonly separator: string;
  readonly nullText: string | undefined;
  useForNull(nullText: string): EntryJoiner;
  toString(): string;
}

/**
 * Joins the entries of a map. `Joiner.withKeyValueSeparator` makes one.
 *
 * @example
 * Joiner.on('; ').withKeyValueSeparator('=').join(new Map([['a', 1], ['b', 2]])); // 'a=1; b=2'
 */
export class MapJoiner extends Described {
  /** @internal */
  readonly joiner: EntryJoiner;
  /** @internal */
  readonly keyValueSeparator: string;

  private constructor(token: object, joiner: EntryJoiner, keyValueSeparator: string) {
    super();
    checkByFactory(token, 'Joiner.withKeyValueSeparator');
    this.joiner = joiner;
    this.keyValueSeparator = keyValueSeparator;
    Object.freeze(this);
  }

  /** @internal */
  static of(joiner: EntryJoiner, keyValueSeparator: string): MapJoiner {
    return new MapJoiner(BY_FACTORY, joiner, keyValueSeparator);
  }

  /** Writes `nullText` for a key or a value that is `null` or `undefined`. */
  useForNull(nullText: string): MapJoiner {
    return MapJoiner.of(this.joiner.useForNull(nullText), this.keyValueSeparator);
  }

  /** Joins a `Map`, the result of `Object.entries`, or any other `[key, value]` pairs. Nothing is escaped. */
  join(entries: Iterable<readonly [key: unknown, value: unknown]>): string {
    checkIterable(entries, 'entries');
    const joined = new TextBuilder();
    let index = 0;
    for (const entry of entries) {
      if (!Array.isArray(entry) || (entry as unknown[]).length !== 2) {
        throw wrongType(`entries[${index}]`, 'a [key, value] pair', entry);
      }
      if (index > 0) joined.add(this.joiner.separator);
      joined.add(
        this.#text(entry[0], 'key', index) + this.keyValueSeparator + this.#text(entry[1], 'value', index),
      );
      index++;
    }
    return joined.build();
  }

  #text(part: unknown, role: string, index: number): string {
    const text = partText(part, this.joiner.nullText);
    if (text === undefined) throw unjoinable(`the ${role} of entries[${index}]`, part, 'use useForNull');
    return text;
  }

  override toString(): string {
    return `${this.joiner.toString()}.withKeyValueSeparator(${JSON.stringify(this.keyValueSeparator)})`;
  }

  get [Symbol.toStringTag](): string {
    return 'MapJoiner';
  }
}
