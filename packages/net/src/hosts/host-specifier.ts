import {
  BY_FACTORY,
  checkByFactory,
  checkString,
  checkType,
  HASHED_AS,
  hashOfString,
  hasTag,
  Inspectable,
} from '@psidium/internal';
import { readAddress, readUriAddress } from '../addresses/inet-address';
import { checkDomainOptions, type DomainNameOptions } from '../domains/domain-options';
import { asciiName } from '../domains/idna';
import { InternetDomainName } from '../domains/internet-domain-name';
import { refusal, unlessFault, type Fault } from '../fault';
import { splitHostAndPort } from './split-host-and-port';

export interface HostSpecifierOptions extends DomainNameOptions {
  /** Whether a name must end in a listed public suffix. `false` accepts `localhost`. The default is `true`. */
  readonly requirePublicSuffix?: boolean | undefined;
}

/**
 * A valid host for a URI: an IP address, or a domain name with a public suffix and an ASCII form. Nothing is looked up.
 *
 * @example
 * HostSpecifier.from('WWW.Example.com').toString(); // 'www.example.com'
 * HostSpecifier.from('2001:DB8:0::1').toString(); // '[2001:db8::1]'
 */
export class HostSpecifier extends Inspectable {
  /** @internal */ readonly canonical: string;

  private constructor(token: object, canonical: string) {
    super();
    checkByFactory(token, 'HostSpecifier.from');
    this.canonical = canonical;
  }

  /** @internal */
  private static read(text: string, options: HostSpecifierOptions | undefined): HostSpecifier | Fault {
    const parsed = splitHostAndPort(text);
    if (typeof parsed === 'string') return parsed;
    if (parsed.port !== undefined) return 'it has a port; split that off with HostAndPort.fromString';
    const { host } = parsed;
    // No domain name has a colon, or only digits and dots.
    if (host.includes(':') || /^[\d.]+$/.test(host)) {
      const address = text[0] === '[' ? readUriAddress(`[${host}]`) : readAddress(host);
      return typeof address === 'string' ? address : new HostSpecifier(BY_FACTORY, address.toUriString());
    }
    const name = InternetDomainName.read(host, options);
    if (typeof name === 'string') return name;
    // `URL` reads `１２７.０.０.１` as `127.0.0.1`, and normalising turns a full-width slash into the end of the host.
    if (/^[\p{Nd}.]+$/u.test(name.toString()) || asciiName(name.toString(), 'underscore') === undefined)
      return 'it has no ASCII form, which a URI needs, or is an address in digits that are not ASCII';
    if (options?.requirePublicSuffix !== false && !name.hasPublicSuffix())
      return 'it has no public suffix; to accept that, pass { requirePublicSuffix: false }';
    return new HostSpecifier(BY_FACTORY, name.toString());
  }

  /**
   * Reads an IPv4 address, an IPv6 address with or without brackets, or a domain name. A port is refused.
   *
   * @example
   * HostSpecifier.from('localhost', { requirePublicSuffix: false });
   */
  static from(text: string, options?: HostSpecifierOptions): HostSpecifier {
    checkString(text, 'text');
    checkHostOptions(options);
    const parsed = HostSpecifier.read(text, options);
    if (typeof parsed === 'string') throw refusal('text', 'a domain name or an IP address', text, parsed);
    return parsed;
  }

  /**
   * {@link from}, for text that is known to be valid. In Guava the two differ only in whether Java makes the caller
   * catch the exception.
   *
   * @example
   * const API_HOST = HostSpecifier.fromValid('api.example.com');
   */
  static fromValid(text: string, options?: HostSpecifierOptions): HostSpecifier {
    return HostSpecifier.from(text, options);
  }

  /**
   * As {@link from}, but `undefined` for any `text` that it would refuse.
   *
   * @example
   * HostSpecifier.tryParse('example.com:80'); // undefined
   */
  static tryParse(text: unknown, options?: HostSpecifierOptions): HostSpecifier | undefined {
    checkHostOptions(options);
    return typeof text === 'string' ? unlessFault(HostSpecifier.read(text, options)) : undefined;
  }

  /**
   * Whether {@link from} accepts this text.
   *
   * @example
   * HostSpecifier.isValid('[::1]'); // true
   */
  static isValid(text: string, options?: HostSpecifierOptions): boolean {
    checkString(text, 'text');
    return HostSpecifier.tryParse(text, options) !== undefined;
  }

  equals(other: unknown): boolean {
    return hasTag(other, 'HostSpecifier') && (other as HostSpecifier).canonical === this.canonical;
  }

  /** The same number as Guava's `hashCode()`. */
  hashCode(): number {
    return hashOfString(this.canonical);
  }

  /** @internal */
  [HASHED_AS](): string {
    return this.canonical;
  }

  /** The host as a URI has it: a name in lower case, or an address in canonical form, IPv6 in brackets. */
  override toString(): string {
    return this.canonical;
  }

  /** The same text as `toString()`, which {@link HostSpecifier.from} reads, given the same options. */
  toJSON(): string {
    return this.canonical;
  }

  get [Symbol.toStringTag](): string {
    return 'HostSpecifier';
  }
}

function checkHostOptions(options: HostSpecifierOptions | undefined): void {
  checkDomainOptions(options);
  if (options?.requirePublicSuffix !== undefined) {
    checkType(options.requirePublicSuffix, 'requirePublicSuffix', 'boolean');
  }
}
