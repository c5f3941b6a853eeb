import type { Server } from 'node:http';
import type { Server as SecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import {
  checkInteger,
  checkKeys,
  checkString,
  invalidState,
  invalidValue,
  wrongType,
} from '@psidium/internal';
import { checkDuration, startTimer } from '../core/timer';
import { AbstractService } from '../services/abstract-service';
import { Connections } from './connections';

export interface HttpServerOptions {
  /** The port to listen on, or 0 for any that is free. */
  readonly port: number;
  /** The address or name to listen on. By default, as in Node, every interface. */
  readonly host?: string | undefined;
  /** How long a stop waits for requests in flight before it cuts them off: 10,000 ms by default, or `Infinity`. */
  readonly drainTimeout?: number | undefined;
  /** The name in messages; `'HttpServerService'` by default. */
  readonly name?: string | undefined;
}

/**
 * Runs a `node:http` or `node:https` server that is not yet listening. A stop ends accepting, finishes the requests in
 * flight, closes each keep-alive connection as it goes idle, and cuts off the rest at `drainTimeout`. An error from the
 * server, such as a port in use, fails the service with that cause.
 *
 * @example
 * const http = new HttpServerService(createServer(app), { port: 8080, drainTimeout: 15_000 });
 */
export class HttpServerService extends AbstractService {
  readonly #server: Server;
  readonly #listenOn: { port: number; host: string | undefined };
  readonly #drainTimeout: number;
  readonly #name: string;
  #connections: Connections | undefined;
  #address: AddressInfo | undefined;
  #cancelDeadline: (() => void) | undefined;
  #forcedConnections = 0;

  constructor(server: Server | SecureServer, options: HttpServerOptions) {
    super();
    if (typeof (Object(server) as Partial<Server>).closeAllConnections !== 'function') {
      const expected = "a node:http or node:https server, such as createServer(app) or Fastify's app.server";
      throw wrongType('server', expected, server);
    }
    checkKeys(options, 'options', ['port', 'host', 'drainTimeout', 'name']);
    const { port, host, drainTimeout = 10_000, name = 'HttpServerService' } = options;
    checkInteger(port, 'port', 0, 65_535);
    if (host !== undefined) checkString(host, 'host');
    // Node would take it for every interface, which an unset variable should not open.
    if (host === '') throw invalidValue('host must not be empty');
    checkDuration(drainTimeout, 'drainTimeout');
    checkString(name, 'name');
    this.#server = server;
    this.#listenOn = { port, host };
    this.#drainTimeout = drainTimeout;
    this.#name = name;
  }

  /** Where the server listens or listened, with the real port. It is `undefined` until the service has started. */
  get address(): AddressInfo | undefined {
    return this.#address;
  }

  /** How many connections were cut off at `drainTimeout`. That is not a failure. */
  get forcedConnections(): number {
    return this.#forcedConnections;
  }

  protected override serviceName(): string {
    return this.#name;
  }

  protected doStart(): void {
    const server = this.#server;
    if (server.listening) throw invalidState('server is already listening; leave that to the service');
    const connections = (this.#connections = new Connections(server));
    let failure: unknown;

    const onListening = (): void => {
      this.#address = server.address() as AddressInfo;
      this.notifyStarted();
    };
    const onError = (error: unknown): void => {
      failure ??= error;
      // Requests in flight are finished first, while the services that they use are still running.
      if (this.#address) this.stopAsync();
      else onClose();
    };
    const onClose = (): void => {
      this.#cancelDeadline?.();
      connections.detach();
      server.off('listening', onListening).off('error', onError).off('close', onClose);
      if (failure === undefined) this.notifyStopped();
      else this.notifyFailed(failure);
    };

    server.on('listening', onListening).on('error', onError).on('close', onClose);
    try {
      server.listen(this.#listenOn);
    } catch (error) {
      onError(error);
    }
  }

  protected doStop(): void {
    const connections = this.#connections as Connections;
    if (this.#server.listening) stopAccepting(this.#server);
    connections.drain();
    this.#cancelDeadline = startTimer(this.#drainTimeout, () => {
      this.#forcedConnections = connections.destroy();
    });
  }
}

/** `close` would also call `closeIdleConnections`, which cuts off responses that are still being sent. */
function stopAccepting(server: Server): void {
  const own = Object.getOwnPropertyDescriptor(server, 'closeIdleConnections');
  server.closeIdleConnections = (): void => undefined;
  try {
    server.close();
  } finally {
    if (own) Object.defineProperty(server, 'closeIdleConnections', own);
    else Reflect.deleteProperty(server, 'closeIdleConnections');
  }
}
