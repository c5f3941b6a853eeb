import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { afterReading } from './after-reading';
import { announceClose } from './announce-close';
import type { DrainState } from './drain-state';
import { keepAliveOnDeno } from './keep-alive-on-deno';
import { override } from './override';

/** A client that pauses this long in a handshake, in its headers, or in an upload that nobody reads, has stalled. */
const STALL_TIME = 1000;

/**
 * One socket, and when it is safe to close. Node's `closeIdleConnections` will not do: it cuts off a response that has
 * been ended but not yet sent, and a client that is about to write.
 */
export class Connection {
  readonly #socket: Socket;
  readonly #state: DrainState;
  readonly #carriesOthers: (() => boolean) | undefined;
  /** Those not yet sent in full, oldest first. There are several only if the client pipelines. */
  readonly #responses: ServerResponse[] = [];
  readonly #onResponseClose: (this: ServerResponse) => void;
  /** A request that has been answered, but is still arriving. */
  #upload: IncomingMessage | undefined;
  /** `bytesRead` when the last request was done with. Anything more is the beginning of another. */
  #bytesWhenIdle = 0;
  #isHandedOver = false;
  #hasSparedUpload = false;
  #cancelTimer: (() => void) | undefined;

  /** @param carriesOthers for the socket under TLS, whether it may be more than an unfinished handshake */
  constructor(socket: Socket, state: DrainState, carriesOthers?: () => boolean) {
    this.#socket = socket;
    this.#state = state;
    this.#carriesOthers = carriesOthers;
    // One listener for all of the responses, so that a request costs no closure.
    const end = (response: ServerResponse): void => this.#end(response);
    this.#onResponseClose = function (): void {
      end(this);
    };
    this.closeWhenQuiet();
  }

  /** Whether closing it now would cut off nothing that we know of. */
  get isIdle(): boolean {
    return this.#isBetweenRequests() && !this.#upload && this.#socket.bytesRead === this.#bytesWhenIdle;
  }

  /** Whether a runtime's own `closeIdleConnections` would take it for idle. */
  get looksIdle(): boolean {
    return !this.#isHandedOver && this.#responses.every((response) => response.writableEnded);
  }

  begin(response: ServerResponse): void {
    // A `checkContinue` listener may pass its request on as a `request` event.
    if (this.#responses.at(-1) === response) return;
    this.#responses.push(response);
    response.on('close', this.#onResponseClose);
    if (this.#state.phase !== 'serving') this.askToLeave();
  }

  /** From now on the socket speaks another protocol, whose owner must close it. */
  handOver(): void {
    this.#isHandedOver = true;
    this.#cancelTimer?.();
  }

  /** Makes the latest request the connection's last, if its response has yet to begin. */
  askToLeave(): void {
    const response = this.#responses[this.#responses.length - 1];
    if (!response) return;
    keepAliveOnDeno(this.#state.server, response);
    if (response.headersSent) return;
    announceClose(response, () => {
      // Only the last response may say so, or the answers to pipelined requests behind it would be dropped.
      if (this.#responses.at(-1) !== response) return false;
      if (!response.req.complete) this.#lingerFor(response.req);
      return !this.#sparesUpload(response.req);
    });
  }

  /** In a drain, closes the socket once it has had no request, and has been silent, for long enough. */
  closeWhenQuiet(): void {
    const { phase, idleGrace } = this.#state;
    if (phase !== 'draining' || this.#socket.destroyed) return;
    this.#cancelTimer?.();
    if (!this.#isBetweenRequests()) return;
    const { bytesRead } = this.#socket;
    this.#cancelTimer = afterReading(this.isIdle ? idleGrace : Math.max(idleGrace, STALL_TIME), () => {
      const isQuiet = this.#isBetweenRequests() && this.#socket.bytesRead === bytesRead;
      // Not `end`, after which a request could still be read and acted on, but never answered.
      if (isQuiet && (this.isIdle || !this.#isInUse())) this.#socket.destroy();
      else this.closeWhenQuiet();
    });
  }

  /** The socket has closed, perhaps under handlers that are still at work. */
  onClose(): void {
    this.#cancelTimer?.();
    for (const response of this.#responses.splice(0)) {
      if (!response.writableEnded && !response.destroyed) this.#state.work.addOrphan(response);
    }
  }

  #isBetweenRequests(): boolean {
    return !this.#isHandedOver && this.#responses.length === 0;
  }

  /** Silence here is no stall: it is a secured connection's, or a handler is reading its upload slowly. */
  #isInUse(): boolean {
    const upload = this.#upload;
    return upload
      ? upload.listenerCount('data') + upload.listenerCount('readable') > 0
      : !!this.#carriesOthers?.();
  }

  #end(response: ServerResponse): void {
    const responses = this.#responses;
    if (responses[0] === response) responses.shift();
    else if (responses.includes(response)) responses.splice(responses.indexOf(response), 1);
    else return;
    if (!response.writableEnded) this.#state.work.addOrphan(response);
    const request = response.req;
    if (request.complete) {
      this.#rest();
    } else {
      this.#upload = request.once('end', () => this.#rest());
      this.closeWhenQuiet();
    }
  }

  #rest(): void {
    if (this.#upload?.complete) this.#upload = undefined;
    if (this.#responses.length > 0) return;
    this.#bytesWhenIdle = this.#socket.bytesRead;
    this.closeWhenQuiet();
  }

  /**
   * Clients stop sending when told to close, so an early answer to an upload keeps its connection alive. Only once, or
   * a run of them could hold up the drain.
   */
  #sparesUpload({ complete, headers }: IncomingMessage): boolean {
    if (complete || this.#hasSparedUpload) return false;
    const bytesSoFar = this.#socket.bytesRead - this.#bytesWhenIdle;
    this.#hasSparedUpload = 'transfer-encoding' in headers || Number(headers['content-length']) > bytesSoFar;
    return this.#hasSparedUpload;
  }

  /** To close on a client that is still sending would reset the connection, and could lose it the response. */
  #lingerFor(request: IncomingMessage): void {
    const socket = this.#socket;
    const restore = override(socket, 'destroySoon', () => (): void => {
      restore();
      if (request.complete) {
        socket.destroySoon();
      } else {
        socket.end();
        request.once('end', () => socket.destroySoon());
      }
    });
  }
}
