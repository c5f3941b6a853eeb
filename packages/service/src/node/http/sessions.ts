import type { Http2ServerResponse, Http2Session } from 'node:http2';
import { setImmediate } from 'node:timers';
import { afterReading } from './after-reading';
import type { DrainState } from './drain-state';
import { disable } from './override';

const NO_ERROR = 0;
const LAST_STREAM_ID = 0x7fffffff;

/**
 * A server's HTTP/2 sessions. A stream that crosses a GOAWAY is refused, so where it can the GOAWAY goes with an answer,
 * which the client is waiting for, as `Connection: close` does.
 */
export class Sessions {
  readonly #state: DrainState;
  /** Those that have had no GOAWAY, each with a way to cancel its timer. */
  readonly #open = new Map<Http2Session, (() => void) | undefined>();
  readonly #leaving = new Set<Http2Session>();

  constructor(state: DrainState) {
    this.#state = state;
  }

  add(session: Http2Session): void {
    this.#open.set(session, undefined);
    session.once('close', () => this.#remove(session));
    if (this.#state.phase === 'draining') this.#closeAfterGrace(session);
  }

  onStream(session: Http2Session | undefined): void {
    if (this.#state.phase === 'serving' || !session || !this.#remove(session)) return;
    if (session.closed || session.destroyed) return;
    // The two steps of RFC 9113, section 6.8. To close at once would refuse the streams that came along with this one.
    session.goaway(NO_ERROR, LAST_STREAM_ID);
    this.#leaving.add(session);
    setImmediate(() => {
      this.#leaving.delete(session);
      session.close();
    });
  }

  begin(response: Http2ServerResponse): void {
    const { stream } = response;
    const { session } = stream;
    // Node ends an aborted stream itself, just after this event, so only now can a running handler be told apart.
    stream.once('aborted', () => {
      const isByHandler = stream.destroyed && !session?.destroyed;
      if (!isByHandler) this.#state.work.addOrphan(response);
    });
  }

  drain(): void {
    for (const session of this.#open.keys()) this.#closeAfterGrace(session);
  }

  /** Keeps the sessions open through `action`: from Node 24 on, closing a server closes them all at once. */
  spareDuring(action: () => void): void {
    const restores = [...this.#open.keys(), ...this.#leaving].map((session) => disable(session, 'close'));
    try {
      action();
    } finally {
      for (const restore of restores) restore();
    }
  }

  #closeAfterGrace(session: Http2Session): void {
    this.#open.set(
      session,
      afterReading(this.#state.idleGrace, () => {
        this.#remove(session);
        session.close();
      }),
    );
  }

  #remove(session: Http2Session): boolean {
    this.#open.get(session)?.();
    return this.#open.delete(session);
  }
}
