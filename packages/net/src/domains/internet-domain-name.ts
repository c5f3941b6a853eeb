import {
  BY_FACTORY,
  checkByFactory,
  checkString,
  describe,
  HASHED_AS,
  hashOfString,
  hasTag,
  Inspectable,
  invalidState,
} from '@psidium/internal';
import { MAX_TEXT_LENGTH, refusal, TOO_LONG, unlessFault, type Fault } from '../fault';
import { checkDomainOptions, suffixStart, type DomainNameOptions } from './domain-options';
import { asciiName, unicodeName } from './idna';
import { nameFault, normalizeName, previousLabel, type LabelEdges } from './name-syntax';
import type { SuffixList } from './suffix-list';

/**
 * An immutable, well-formed domain name. Nothing is looked up in the DNS.
 *
 * A *public suffix* is a name under which anybody may get a name of their own, such as `co.uk` or `github.io`. A
 * *registry suffix* is one of those that a domain registry runs, such as `co.uk` or `io`. Cookies and rate limits
 * go by the first, and ownership in the DNS by the second.
 *
 * @example
 * const name = InternetDomainName.from('docs.psidium.github.io');
 * name.topPrivateDomain().toString(); // 'psidium.github.io'
 * name.topDomainUnderRegistrySuffix().toString(); // 'github.io'
 */
export class InternetDomainName extends Inspectable {
  /** @internal */ readonly name: string;
  // The options pass to every name made from this one. They are private because they are no part of its value.
  readonly #edges: LabelEdges;
  readonly #suffixList: SuffixList | undefined;

  private constructor(token: object, name: string, edges: LabelEdges, suffixList: SuffixList | undefined) {
    super();
    checkByFactory(token, 'InternetDomainName.from');
    this.name = name;
    this.#edges = edges;
    this.#suffixList = suffixList;
  }

  /** @internal The options are already checked. */
  static read(text: string, options: DomainNameOptions | undefined): InternetDomainName | Fault {
    if (text.length > MAX_TEXT_LENGTH) return TOO_LONG;
    const edges = options?.allowUnderscore ? 'underscore' : 'neither';
    let name = text;
    if (nameFault(name, edges) !== undefined) {
      name = normalizeName(text);
      const fault = nameFault(name, edges);
      if (fault !== undefined) return fault;
    }
    return new InternetDomainName(BY_FACTORY, name, edges, options?.suffixList);
  }

  /**
   * Reads a name of up to 253 characters, in labels of 1 to 63. A label has ASCII letters, digits, inner hyphens and
   * underscores, and any non-ASCII characters but spaces and controls. The last does not begin with a digit.
   *
   * ASCII letters are put in lower case and a final dot is dropped. Other letters stay as they are: see
   * {@link toASCII}.
   *
   * @example
   * InternetDomainName.from('_dmarc.Example.org.', { allowUnderscore: true }).toString(); // '_dmarc.example.org'
   */
  static from(text: string, options?: DomainNameOptions): InternetDomainName {
    checkString(text, 'text');
    checkDomainOptions(options);
    const parsed = InternetDomainName.read(text, options);
    if (typeof parsed === 'string') throw refusal('text', 'a domain name', text, parsed);
    return parsed;
  }

  /**
   * As {@link from}, but `undefined` for any `text` that it would refuse.
   *
   * @example
   * InternetDomainName.tryParse('example..com'); // undefined
   */
  static tryParse(text: unknown, options?: DomainNameOptions): InternetDomainName | undefined {
    checkDomainOptions(options);
    return typeof text === 'string' ? unlessFault(InternetDomainName.read(text, options)) : undefined;
  }

  /**
   * Whether {@link from} accepts this text. It need not have a public suffix.
   *
   * @example
   * InternetDomainName.isValid('localhost'); // true
   */
  static isValid(text: string, options?: DomainNameOptions): boolean {
    checkString(text, 'text');
    return InternetDomainName.tryParse(text, options) !== undefined;
  }

  /** The labels from left to right, in a fresh array. */
  parts(): string[] {
    return this.name.split('.');
  }

  /** Whether the name is itself a public suffix. */
  isPublicSuffix(): boolean {
    return this.#suffixStart(false) === 0;
  }

  /** Whether the name is a public suffix or ends in one. */
  hasPublicSuffix(): boolean {
    return this.#suffixStart(false) >= 0;
  }

  publicSuffix(): InternetDomainName | undefined {
    return this.#suffix(false);
  }

  /** Whether the name ends in a public suffix and has more labels before it. */
  isUnderPublicSuffix(): boolean {
    return this.#suffixStart(false) > 0;
  }

  /** Whether the name is one label and a public suffix. */
  isTopPrivateDomain(): boolean {
    return this.#isTop(false);
  }

  /** The public suffix and one more label. Throws unless {@link isUnderPublicSuffix}. */
  topPrivateDomain(): InternetDomainName {
    return this.#top(false);
  }

  /** Whether the name is itself a registry suffix. */
  isRegistrySuffix(): boolean {
    return this.#suffixStart(true) === 0;
  }

  /** Whether the name is a registry suffix or ends in one. */
  hasRegistrySuffix(): boolean {
    return this.#suffixStart(true) >= 0;
  }

  registrySuffix(): InternetDomainName | undefined {
    return this.#suffix(true);
  }

  /** Whether the name ends in a registry suffix and has more labels before it. */
  isUnderRegistrySuffix(): boolean {
    return this.#suffixStart(true) > 0;
  }

  /** Whether the name is one label and a registry suffix. */
  isTopDomainUnderRegistrySuffix(): boolean {
    return this.#isTop(true);
  }

  /** The registry suffix and one more label. Throws unless {@link isUnderRegistrySuffix}. */
  topDomainUnderRegistrySuffix(): InternetDomainName {
    return this.#top(true);
  }

  hasParent(): boolean {
    return this.name.includes('.');
  }

  /** The name without its first label. Throws unless {@link hasParent}. */
  parent(): InternetDomainName {
    if (!this.hasParent()) throw invalidState(`${describe(this.name)} has only one label, and so no parent`);
    return this.#with(this.name.slice(this.name.indexOf('.') + 1));
  }

  /** The name with one or more labels put before it. */
  child(leftParts: string): InternetDomainName {
    checkString(leftParts, 'leftParts');
    const options = { allowUnderscore: this.#edges === 'underscore', suffixList: this.#suffixList };
    const parsed = InternetDomainName.read(`${leftParts}.${this.name}`, options);
    if (typeof parsed === 'string')
      throw refusal('leftParts', 'the start of a domain name', leftParts, parsed);
    return parsed;
  }

  /**
   * The name as the DNS and `URL` have it: mapped by UTS 46, and in Punycode. Throws if it has no such form.
   *
   * @example
   * InternetDomainName.from('BÜCHER.de').toASCII().toString(); // 'xn--bcher-kva.de'
   */
  toASCII(): InternetDomainName {
    const ascii = asciiName(this.name, this.#edges);
    if (ascii !== undefined) return this.#with(ascii);
    throw invalidState(
      `${describe(this.name)} has no ASCII form: IDNA forbids one of its characters, or it would be too long`,
    );
  }

  /**
   * The name with each valid Punycode label decoded.
   *
   * @example
   * InternetDomainName.from('xn--bcher-kva.de').toUnicode().toString(); // 'bücher.de'
   */
  toUnicode(): InternetDomainName {
    const unicode = unicodeName(this.name);
    // Decoding can bare a hyphen at the edge of a label.
    return nameFault(unicode, this.#edges) === undefined ? this.#with(unicode) : this;
  }

  /** Whether `other` has the same text. A name's Unicode and Punycode forms differ, as in Guava. */
  equals(other: unknown): boolean {
    return hasTag(other, 'InternetDomainName') && (other as InternetDomainName).name === this.name;
  }

  /** The same number as Guava's `hashCode()`. */
  hashCode(): number {
    return hashOfString(this.name);
  }

  /** @internal */
  [HASHED_AS](): string {
    return this.name;
  }

  override toString(): string {
    return this.name;
  }

  /** The same text as `toString()`, which {@link InternetDomainName.from} reads, given the same options. */
  toJSON(): string {
    return this.name;
  }

  get [Symbol.toStringTag](): string {
    return 'InternetDomainName';
  }

  #with(name: string): InternetDomainName {
    return new InternetDomainName(BY_FACTORY, name, this.#edges, this.#suffixList);
  }

  #suffixStart(registryOnly: boolean): number {
    return suffixStart(this.name, this.#suffixList, registryOnly);
  }

  #suffix(registryOnly: boolean): InternetDomainName | undefined {
    const start = this.#suffixStart(registryOnly);
    return start < 0 ? undefined : this.#with(this.name.slice(start));
  }

  #isTop(registryOnly: boolean): boolean {
    const start = this.#suffixStart(registryOnly);
    return start > 0 && previousLabel(this.name, start) === 0;
  }

  #top(registryOnly: boolean): InternetDomainName {
    const start = this.#suffixStart(registryOnly);
    if (start > 0) return this.#with(this.name.slice(previousLabel(this.name, start)));
    const suffix = registryOnly ? 'registry suffix' : 'public suffix';
    throw invalidState(`${describe(this.name)} ${start === 0 ? 'is itself a' : 'has no'} ${suffix}`);
  }
}
