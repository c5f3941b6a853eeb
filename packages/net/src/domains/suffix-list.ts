import {
  BY_FACTORY,
  checkByFactory,
  checkIterable,
  checkOptions,
  checkString,
  checkType,
  HASHED_AS,
  hashOfString,
  hasTag,
  Inspectable,
  invalidSyntax,
  type Bytes,
} from '@psidium/internal';
import { refusal } from '../fault';
import { entryRefusal, toSavedText, trySavedText } from '../saved-text';
import { builtInSuffixStart, hasBuiltInWildcard } from './built-in-suffixes';
import { readSuffixList } from './read-suffix-list';
import { indexRules, matchRules, readRule, type Sections } from './suffix-rules';

/** What {@link SuffixList.toJSON} writes. */
export interface SuffixListJSON {
  /** Whether the rules add to the built-in list, whose own rules are not written out. */
  readonly builtIn: boolean;
  readonly registry: readonly string[];
  readonly private: readonly string[];
}

export interface SuffixRuleOptions {
  /** Whether the rules name registry suffixes, like `co.uk`, or only public ones, like `github.io` (the default). */
  readonly registry?: boolean | undefined;
}

/**
 * An immutable set of suffix rules, for the `suffixList` option: the built-in Public Suffix List with rules of your
 * own, or a newer list in its place.
 *
 * @example
 * const suffixList = SuffixList.builtIn().withRules(['corp', '*.tenants.example.com']);
 * InternetDomainName.from('wiki.eng.corp', { suffixList }).topPrivateDomain().toString(); // 'eng.corp'
 */
export class SuffixList extends Inspectable {
  /** @internal Each section is sorted, and has no rule twice. */ readonly rules: SuffixListJSON;
  readonly #index: ReadonlyMap<string, boolean>;

  private constructor(token: object, builtIn: boolean, sections: Sections) {
    super();
    checkByFactory(token, 'SuffixList.builtIn or fromText');
    this.rules = Object.freeze({
      builtIn,
      registry: distinct(sections.registry),
      private: distinct(sections.private),
    });
    this.#index = indexRules(this.rules);
  }

  /**
   * The Public Suffix List, as of the installed version of `tldts`.
   *
   * @example
   * SuffixList.builtIn().withRules(['internal']);
   */
  static builtIn(): SuffixList {
    return new SuffixList(BY_FACTORY, true, { registry: [], private: [] });
  }

  /**
   * Reads a whole list in the format of `public_suffix_list.dat`, to use in place of the built-in one. Bytes may be
   * UTF-8 or UTF-16. A bad rule is reported with its line number, and a list that stops inside a section is refused.
   *
   * @example
   * const suffixList = SuffixList.fromText(await readFile('public_suffix_list.dat'));
   */
  static fromText(text: string | Bytes): SuffixList {
    const read = readSuffixList(toSavedText(text));
    if (typeof read === 'string') throw invalidSyntax(`text must be a suffix list, but ${read}`);
    if ('fault' in read) throw entryRefusal(read, 'a suffix rule');
    return new SuffixList(BY_FACTORY, false, read);
  }

  /**
   * As {@link fromText}, but `undefined` for anything that it would refuse.
   *
   * @example
   * const suffixList = SuffixList.tryParse(downloaded) ?? SuffixList.builtIn();
   */
  static tryParse(text: unknown): SuffixList | undefined {
    const read = readSuffixList(trySavedText(text) ?? '');
    return typeof read === 'string' || 'fault' in read ? undefined : new SuffixList(BY_FACTORY, false, read);
  }

  /**
   * Reads what {@link toJSON} wrote.
   *
   * @example
   * SuffixList.fromJSON({ builtIn: true, registry: [], private: ['corp'] });
   */
  static fromJSON(json: SuffixListJSON): SuffixList {
    checkOptions(json, 'json');
    checkType(json.builtIn, 'json.builtIn', 'boolean');
    return new SuffixList(BY_FACTORY, json.builtIn, {
      registry: readRules(json.registry, 'json.registry'),
      private: readRules(json.private, 'json.private'),
    });
  }

  /** This list with more rules, each `name`, `*.name` or `!exception.name`, in Unicode or Punycode. */
  withRules(rules: Iterable<string>, options: SuffixRuleOptions = {}): SuffixList {
    checkOptions(options);
    const { registry = false } = options;
    checkType(registry, 'registry', 'boolean');
    const section = registry ? 'registry' : 'private';
    const sections = { ...this.rules, [section]: this.rules[section].concat(readRules(rules, 'rules')) };
    return new SuffixList(BY_FACTORY, this.rules.builtIn, sections);
  }

  /** @internal Where the listed suffix of a valid name begins, or -1 if it has none. */
  suffixStart(name: string, registryOnly: boolean): number {
    const own = matchRules(this.#index, name, registryOnly);
    if (own.isException || !this.rules.builtIn) return own.start;
    const builtIn = builtInSuffixStart(name, registryOnly);
    if (builtIn < 0) return own.start;
    if (own.start < 0 || builtIn <= own.start) return builtIn;
    // Our rule is the longer. Had the built-in suffix a wildcard, only an exception can have stopped it, and prevails.
    return hasBuiltInWildcard(name.slice(builtIn), registryOnly) ? builtIn : own.start;
  }

  /** Whether `other` has the same rules, in whatever order they were given. */
  equals(other: unknown): boolean {
    return hasTag(other, 'SuffixList') && JSON.stringify(other) === JSON.stringify(this);
  }

  hashCode(): number {
    return hashOfString(JSON.stringify(this));
  }

  /** @internal */
  [HASHED_AS](): string {
    return JSON.stringify(this);
  }

  /** A summary, such as `'the built-in list and 2 rules'`. */
  override toString(): string {
    const count = this.rules.registry.length + this.rules.private.length;
    return `${this.rules.builtIn ? 'the built-in list and ' : ''}${count} ${count === 1 ? 'rule' : 'rules'}`;
  }

  /** The rules, sorted and in ASCII, which {@link SuffixList.fromJSON} reads. */
  toJSON(): SuffixListJSON {
    const { builtIn, registry } = this.rules;
    return { builtIn, registry: [...registry], private: [...this.rules.private] };
  }

  get [Symbol.toStringTag](): string {
    return 'SuffixList';
  }
}

function distinct(rules: readonly string[]): readonly string[] {
  return Object.freeze([...new Set(rules)].sort());
}

function readRules(rules: Iterable<string>, name: string): string[] {
  checkIterable(rules, name);
  return Array.from(rules, (text, at) => {
    checkString(text, `${name}[${at}]`);
    const parsed = readRule(text);
    if (typeof parsed === 'string') throw refusal(`${name}[${at}]`, 'a suffix rule', text, parsed);
    return parsed.rule;
  });
}
