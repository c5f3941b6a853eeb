import {
  BY_FACTORY,
  checkByFactory,
  checkInteger,
  checkString,
  describe,
  HASHED_AS,
  hashOfString,
  hasTag,
  Inspectable,
  invalidState,
} from '@psidium/internal';
import { refusal, unlessFault, type Fault } from '../fault';
import { MAX_PORT, splitHostAndPort } from './split-host-and-port';

/** A {@link HostAndPort} that is known to have a port. */
export type HostWithPort = HostAndPort & { readonly port: number };

/**
 * An immutable host with an optional port, which spreads into the options of Node's `connect` and `listen`.
 *
 * The host is only split off, not validated: anything passes but whitespace, control characters and `/`. To
 * validate it, use `HostSpecifier`.
 *
 * @example
 * const { host, port } = HostAndPort.fromString('[2001:db8::1]').withDefaultPort(443); // '2001:db8::1', 443
 */
export class HostAndPort extends Inspectable {
  /** The host as it was written, without brackets. It may be empty, as in `':80'`. */
  readonly host: string;
  /** From 0 to 65535. Without a port the property is absent, so that spreading overwrites no default. */
  readonly port?: number;
  // Whether the host was the whole text. It is private because it must neither spread nor make equal values differ.
  readonly #bare: boolean;

  private constructor(token: object, host: string, port: number | undefined, bare: boolean) {
    super();
    checkByFactory(token, 'HostAndPort.fromString');
    this.host = host;
    if (port !== undefined) this.port = port;
    this.#bare = bare;
    Object.freeze(this);
  }

  static #read(text: string): HostAndPort | Fault {
    const parts = splitHostAndPort(text);
    if (typeof parts === 'string') return parts;
    return new HostAndPort(BY_FACTORY, parts.host, parts.port, parts.host === text);
  }

  /**
   * Reads `host`, `host:port`, `[IPv6]`, `[IPv6]:port` or a bare IPv6 address. A colon with nothing after it is no
   * port.
   *
   * @example
   * HostAndPort.fromString('example.com:80').port; // 80
   */
  static fromString(text: string): HostAndPort {
    checkString(text, 'host');
    const parsed = HostAndPort.#read(text);
    if (typeof parsed === 'string') throw refusal('host', 'a host with an optional port', text, parsed);
    return parsed;
  }

  /**
   * As {@link fromString}, but `undefined` for anything that it would refuse.
   *
   * @example
   * HostAndPort.tryParse('example.com:70000'); // undefined
   */
  static tryParse(text: unknown): HostAndPort | undefined {
    return typeof text === 'string' ? unlessFault(HostAndPort.#read(text)) : undefined;
  }

  /**
   * A host, which must not have a port of its own, with this port.
   *
   * @example
   * HostAndPort.fromParts('::1', 80).toString(); // '[::1]:80'
   */
  static fromParts(host: string, port: number): HostWithPort {
    return HostAndPort.fromHost(host).withDefaultPort(port);
  }

  /**
   * A host, which must not have a port.
   *
   * @example
   * HostAndPort.fromHost('[::1]').host; // '::1'
   */
  static fromHost(host: string): HostAndPort {
    const parsed = HostAndPort.fromString(host);
    if (parsed.hasPort())
      throw refusal('host', 'a host alone', host, 'it has a port; use HostAndPort.fromString');
    return parsed;
  }

  hasPort(): this is HostWithPort {
    return this.port !== undefined;
  }

  /** The port, or else `port`, which may also be -1, for none. */
  getPortOrDefault(port: number): number {
    checkInteger(port, 'port', -1, MAX_PORT);
    return this.port ?? port;
  }

  /** This value if it has a port, or else its host with `port`. */
  withDefaultPort(port: number): HostWithPort {
    checkInteger(port, 'port', 0, MAX_PORT);
    return new HostAndPort(BY_FACTORY, this.host, this.port ?? port, this.#bare) as HostWithPort;
  }

  /** Throws if the host was an IPv6 address without brackets, where `'::1:80'` may have meant port 80. */
  requireBracketsForIPv6(): this {
    if (this.#bare && this.host.includes(':')) {
      throw invalidState(
        `host must be in brackets, got ${describe(this.host)}: its last group might be a port; write [address] or [address]:port`,
      );
    }
    return this;
  }

  /** Whether `other` has the same host, letter for letter, and the same port. */
  equals(other: unknown): boolean {
    return (
      hasTag(other, 'HostAndPort') && (other as this).host === this.host && (other as this).port === this.port
    );
  }

  hashCode(): number {
    return hashOfString(this.toString());
  }

  /** @internal */
  [HASHED_AS](): string {
    return this.toString();
  }

  /** `host:port`, or only the host. One that has a colon is put in brackets. */
  override toString(): string {
    const host = this.host.includes(':') ? `[${this.host}]` : this.host;
    return this.port !== undefined ? `${host}:${this.port}` : host;
  }

  /** The same text as `toString()`, which {@link HostAndPort.fromString} reads. */
  toJSON(): string {
    return this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'HostAndPort';
  }
}
