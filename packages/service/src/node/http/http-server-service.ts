import type { Server } from 'node:http';
import type { Http2SecureServer, Http2Server } from 'node:http2';
import type { Server as SecureServer } from 'node:https';
import type { AddressInfo, Server as NetServer } from 'node:net';
import { invalidState, wrongType } from '@psidium/internal';
import { Failing } from '../../core/failing';
import { report } from '../../core/report';
import { hasEnded } from '../../core/service';
import { startTimer } from '../../core/timer';
import { onUnready } from '../../core/unready';
import { AbstractService } from '../../services/abstract-service';
import { Connections } from './connections';
import { latch } from './latch';
import { observeEvents } from './observe-events';
import { toSettings, type HttpServerOptions, type HttpSocketOptions, type Settings } from './options';
import { disable, override } from './override';
import { PendingWork, type Unfinished } from './pending-work';
import { stopAccepting } from './stop-accepting';

type AnyServer = NetServer & Partial<Pick<Server, 'closeIdleConnections'>>;

/**
 * Runs a `node:http`, `node:https` or `node:http2` server that is not yet listening. A stop ends accepting, finishes
 * the requests in flight and the work that was tracked, closes each connection that stays idle, and cuts off the rest
 * at `drainTimeout`. An error from the server, such as a port in use, fails the service with that cause.
 *
 * @example
 * const http = new HttpServerService(createServer(app), { port: 8080, drainTimeout: 15_000 });
 */
export class HttpServerService extends AbstractService {
  readonly #server: AnyServer;
  readonly #settings: Settings;
  readonly #work: PendingWork;
  readonly #connections: Connections;
  readonly #failing = Failing.of(this);
  /** The server has begun to listen, or never will. */
  readonly #opened = latch();
  readonly #closed = latch();
  readonly #drained = latch();
  /** These leave the server as we found it. */
  readonly #restores: (() => void)[] = [];
  #closeServer: (callback?: () => void) => void = () => undefined;
  #address: AddressInfo | undefined;
  #forcedConnections = 0;
  #unfinishedWork = 0;

  constructor(
    server: Server | SecureServer | Http2Server | Http2SecureServer,
    options: HttpServerOptions | HttpSocketOptions,
  ) {
    super();
    if (!['closeAllConnections', 'updateSettings'].some((method) => method in Object(server))) {
      const expected = "an http, https or http2 server, such as createServer(app) or Fastify's app.server";
      throw wrongType('server', expected, server);
    }
    this.#server = server;
    this.#settings = toSettings(options);
    const { drainTimeout, idleGrace } = this.#settings;
    this.#work = new PendingWork(drainTimeout, (unfinished) => this.#reportCutOff(0, unfinished));
    this.#connections = new Connections({ server, phase: 'serving', idleGrace, work: this.#work });
    onUnready(this, () => this.#connections.turnUnready());
  }

  /**
   * Where the server listens or listened, with the real port. It is `undefined` until the service has started, and
   * for a Unix socket.
   */
  get address(): AddressInfo | undefined {
    return this.#address;
  }

  /** How many connections were cut off at `drainTimeout`. That is reported, but is not a failure. */
  get forcedConnections(): number {
    return this.#forcedConnections;
  }

  /** How many tracked promises, and handlers whose clients had left, the stop gave up on. That is reported too. */
  get unfinishedWork(): number {
    return this.#unfinishedWork;
  }

  /**
   * Makes a stop wait, within `drainTimeout`, for work that outlives its response. Returns `promise`. A rejection goes
   * to `console.error`, so catch what you expect first.
   *
   * @example
   * response.writeHead(202).end();
   * http.track(sendReceipt(order));
   */
  track<P extends PromiseLike<unknown>>(promise: P): P {
    if (typeof (Object(promise) as Partial<P>).then !== 'function')
      throw wrongType('promise', 'a promise', promise);
    const name = this.serviceName();
    if (this.#work.isOver || hasEnded(this.state())) {
      this.#unfinishedWork++;
      console.error('%s', `${name} has stopped, and cannot wait for the work that it was given`);
    }
    this.#work.addPromise(promise, (error) => report(`Work that ${name} tracked failed`, error));
    return promise;
  }

  protected override serviceName(): string {
    return this.#settings.name;
  }

  // Neither hook is async, so that a subclass may override it with one that returns nothing.
  protected doStart(): void {
    if (this.#server.listening) throw invalidState('server is already listening; leave that to the service');
    this.#start().catch((error: unknown) => this.#onOwnError(error));
  }

  protected doStop(): void {
    this.#stop().catch((error: unknown) => this.#onOwnError(error));
  }

  async #start(): Promise<void> {
    const server = this.#server;
    this.#closeServer = server.close.bind(server);
    this.#restores.push(
      observeEvents(server, (event, first, second) => this.#observe(event, first, second)),
      override(server, 'close', () => (callback) => this.#onCloseCall(callback)),
    );
    const { target, listen = (): unknown => server.listen(target) } = this.#settings;
    const listened = this.#call(() => listen({ ...target }));
    await this.#opened.promise;
    // A framework may never settle its promise after the server's error.
    if (server.listening) await listened;
    if (this.#failing.cause !== undefined && !server.listening) this.#end();
    else this.notifyStarted();
  }

  async #stop(): Promise<void> {
    const { drainTimeout, close } = this.#settings;
    const cancelDeadline = startTimer(drainTimeout, () => this.#cutOff(this.#work.cutOff()));
    // `close` calls this, and so do frameworks. It cuts off responses that are still being sent.
    this.#restores.push(disable(this.#server, 'closeIdleConnections'));
    this.#connections.drain();
    this.#work.drain();
    const closing = this.#call(() => close?.());

    await stopAccepting(this.#server, this.#closeServer, this.#connections, () => this.#work.isOver);
    // More may have been accepted between the deadline and the closing of the listener.
    if (this.#work.isOver) this.#cutOff({ handlers: 0, promises: 0 });
    await this.#closed.promise;
    this.#connections.onServerClose();
    await this.#work.finish();
    cancelDeadline();
    this.#drained.open();
    await closing;
    this.#end();
  }

  #observe(event: string | symbol, first: unknown, second: unknown): void {
    if (event === 'listening') {
      const address = this.#server.address();
      if (typeof address === 'object' && address?.port !== undefined) this.#address = address;
      this.#opened.open();
    } else if (event === 'error') {
      this.#fail(first);
    } else if (event === 'close') {
      this.#opened.open();
      this.#closed.open();
      this.stopAsync();
    } else {
      this.#connections.observe(event, first, second);
    }
  }

  /** Other code's `server.close()` becomes a stop, since Node's own would lose requests and responses. */
  #onCloseCall(callback: (() => void) | undefined): AnyServer {
    if (hasEnded(this.state()) || (this.#closed.isOpen && !this.#settings.close)) {
      this.#closeServer(callback);
    } else {
      const done = this.#settings.close ? this.#drained : this.#closed;
      if (typeof callback === 'function') void done.promise.then(() => callback());
      this.stopAsync();
    }
    return this.#server;
  }

  async #call(hook: () => unknown): Promise<void> {
    try {
      await hook();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Requests in flight are finished first, while the services that they use are still running. */
  #fail(error: unknown): void {
    if (hasEnded(this.state())) return;
    this.#failing.announce(error ?? invalidState(`a hook threw ${String(error)}`));
    this.#opened.open();
    if (this.#server.listening) this.stopAsync();
  }

  #onOwnError(error: unknown): void {
    if (hasEnded(this.state())) report(`${this.serviceName()} threw after it had ended`, error);
    else this.notifyFailed(error);
  }

  #cutOff(unfinished: Unfinished): void {
    const connections = this.#connections.destroy();
    this.#forcedConnections += connections;
    this.#reportCutOff(connections, unfinished);
  }

  #reportCutOff(connections: number, { handlers, promises }: Unfinished): void {
    this.#unfinishedWork += handlers + promises;
    const losses = Object.entries({
      connection: connections,
      'running handler': handlers,
      'tracked promise': promises,
    })
      .filter(([, count]) => count > 0)
      .map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`);
    if (losses.length > 0)
      console.error('%s', `${this.serviceName()} ran out of time, and cut off ${losses.join(', ')}`);
  }

  #end(): void {
    for (const restore of this.#restores) restore();
    const { cause } = this.#failing;
    this.#closed.open();
    this.#drained.open();
    if (cause === undefined) this.notifyStopped();
    else this.notifyFailed(cause);
  }
}
