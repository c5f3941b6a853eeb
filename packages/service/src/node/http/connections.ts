import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse, Http2Session, Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { Connection } from './connection';
import type { DrainState } from './drain-state';
import { Sessions } from './sessions';

/** All of a server's clients, known from its events. */
export class Connections {
  readonly sessions: Sessions;
  /** How many the server has accepted. */
  accepted = 0;
  readonly #state: DrainState;
  readonly #isSecure: boolean;
  readonly #isHttp2: boolean;
  /** The sockets that speak HTTP. */
  readonly #inner = new Map<Socket, Connection>();
  /** The sockets under TLS, which alone stand for a client during its handshake. */
  readonly #outer = new Map<Socket, Connection>();

  constructor(state: DrainState) {
    this.sessions = new Sessions(state);
    this.#state = state;
    this.#isSecure = 'setSecureContext' in state.server;
    this.#isHttp2 = 'updateSettings' in state.server;
  }

  /** Hears of each of the server's events, before its listeners do. */
  observe(event: string | symbol, first: unknown, second: unknown): void {
    switch (event) {
      case 'request':
      case 'checkContinue':
      case 'checkExpectation':
        this.#onRequest(first as IncomingMessage, second);
        break;
      case 'connection':
        this.#onAccept(first as Socket);
        break;
      case 'secureConnection':
        this.#onReady(first as Socket, (first as TLSSocket).alpnProtocol === 'h2');
        break;
      case 'upgrade':
      case 'connect':
        this.#onUpgrade(first as IncomingMessage);
        break;
      case 'session':
        this.sessions.add(first as Http2Session);
        break;
      case 'stream':
        this.sessions.onStream((first as Http2Stream).session);
    }
  }

  /** From now on, tells each client not to use its connection again. */
  turnUnready(): void {
    if (this.#state.phase !== 'serving') return;
    this.#state.phase = 'unready';
    for (const connection of this.#inner.values()) connection.askToLeave();
  }

  /** From now on, also closes each connection that stays idle. */
  drain(): void {
    this.turnUnready();
    this.#state.phase = 'draining';
    for (const [, connection] of [...this.#inner, ...this.#outer]) connection.closeWhenQuiet();
    this.sessions.drain();
  }

  /** Whether a runtime's own `closeIdleConnections` would close any. */
  anyLooksIdle(): boolean {
    return [...this.#inner.values()].some((connection) => connection.looksIdle);
  }

  /** Cuts off every client that is left, and returns how many were not idle. */
  destroy(): number {
    const busy = [...this.#inner].filter(([socket, connection]) => !socket.destroyed && !connection.isIdle);
    for (const [socket] of [...this.#inner, ...this.#outer]) socket.destroy();
    return busy.length;
  }

  /** The server has closed, which it says before its last sockets do. */
  onServerClose(): void {
    for (const [, connection] of [...this.#inner, ...this.#outer]) connection.onClose();
  }

  #onAccept(socket: Socket): void {
    this.accepted++;
    // Which secured socket lies on which is not public, so any of them may.
    if (this.#isSecure) this.#add(this.#outer, socket, () => this.#inner.size > 0);
    else this.#onReady(socket, true);
  }

  #onReady(socket: Socket, allowsHttp2: boolean): void {
    const connection = this.#addInner(socket);
    if (this.#isHttp2 && allowsHttp2) connection.handOver();
  }

  #onRequest(request: IncomingMessage, response: unknown): void {
    if (this.#isStream(request)) this.sessions.begin(response as Http2ServerResponse);
    else this.#find(request.socket)?.begin(response as ServerResponse);
  }

  #onUpgrade(request: IncomingMessage): void {
    if (!this.#isStream(request)) this.#find(request.socket)?.handOver();
  }

  #isStream(request: IncomingMessage): boolean {
    return this.#isHttp2 && 'stream' in request;
  }

  /** A request that the program made up and emitted itself has no connection. */
  #find(socket: Socket): Connection | undefined {
    return this.#inner.get(socket) ?? (this.#outer.has(socket) ? this.#addInner(socket) : undefined);
  }

  #addInner(socket: Socket): Connection {
    // Bun has one socket for both layers.
    this.#outer.get(socket)?.handOver();
    return this.#inner.get(socket) ?? this.#add(this.#inner, socket);
  }

  #add(layer: Map<Socket, Connection>, socket: Socket, carriesOthers?: () => boolean): Connection {
    const connection = new Connection(socket, this.#state, carriesOthers);
    layer.set(socket, connection);
    socket.prependOnceListener('close', () => {
      layer.delete(socket);
      connection.onClose();
    });
    return connection;
  }
}
