import type { ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import { startTimer } from '../../core/timer';
import { override } from './override';

/** How long after its client has left we wait for a handler that has probably given up. */
const STREAM_PATIENCE = 2000;
/** Stands in for an endless `drainTimeout`, since some handlers never end a response that nobody will read. */
const ENDLESS_PATIENCE = 30_000;

/** A handler whose client has hung up. It does not hold the response, which is free to be collected. */
interface Orphan {
  readonly since: number;
  readonly mayNeverEnd: boolean;
  cancelTimer?: () => void;
}

/** Work that a stop gave up on. */
export interface Unfinished {
  readonly handlers: number;
  readonly promises: number;
}

/** The work that no connection stands for: tracked promises, and handlers whose clients have hung up. */
export class PendingWork {
  /** Oldest first. */
  readonly #orphans = new Set<Orphan>();
  readonly #patience: number;
  readonly #onGiveUp: (unfinished: Unfinished) => void;
  #promises = 0;
  #isDraining = false;
  #isOver = false;
  #wake: (() => void) | undefined;

  /** @param onGiveUp hears of a handler that is given up on before the deadline, which is only when there is none */
  constructor(drainTimeout: number, onGiveUp: (unfinished: Unfinished) => void) {
    this.#patience = drainTimeout < Infinity ? drainTimeout : ENDLESS_PATIENCE;
    this.#onGiveUp = onGiveUp;
  }

  /** Whether it is too late for more work to be waited for. */
  get isOver(): boolean {
    return this.#isOver;
  }

  addPromise(promise: PromiseLike<unknown>, onError: (error: unknown) => void): void {
    this.#promises++;
    void Promise.resolve(promise)
      .catch(onError)
      .finally(() => {
        this.#promises--;
        this.#wake?.();
      });
  }

  /** Takes the handler of a response that has lost its client to be at work until it ends or destroys that response. */
  addOrphan(response: ServerResponse | Http2ServerResponse): void {
    if (this.#isOver) return;
    const orphan: Orphan = { since: performance.now(), mayNeverEnd: mayNeverEnd(response) };
    for (const key of ['end', 'destroy'] as const) {
      override(
        response as Record<typeof key, (...args: never[]) => unknown>,
        key,
        (original) =>
          (...args) => {
            this.#remove(orphan);
            return original.apply(response, args);
          },
      );
    }
    if (this.#isDraining) this.#limit(orphan);
    else this.#forgetOld();
    this.#orphans.add(orphan);
  }

  drain(): void {
    this.#isDraining = true;
    this.#forgetOld();
    for (const orphan of this.#orphans) this.#limit(orphan);
  }

  /** Resolves once nothing is pending, or at `cutOff`. */
  async finish(): Promise<void> {
    while (!this.#isOver && this.#promises + this.#orphans.size > 0) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    this.#isOver = true;
  }

  cutOff(): Unfinished {
    const orphans = [...this.#orphans];
    this.#isOver = true;
    for (const orphan of orphans) this.#remove(orphan);
    this.#wake?.();
    return { handlers: orphans.filter((orphan) => !orphan.mayNeverEnd).length, promises: this.#promises };
  }

  #forgetOld(): void {
    const oldest = performance.now() - this.#patience;
    for (const orphan of this.#orphans) {
      if (orphan.since >= oldest) return;
      this.#orphans.delete(orphan);
    }
  }

  #limit(orphan: Orphan): void {
    const wait = orphan.mayNeverEnd ? orphan.since + STREAM_PATIENCE - performance.now() : this.#patience;
    orphan.cancelTimer = startTimer(Math.max(0, wait), () => {
      this.#remove(orphan);
      if (!orphan.mayNeverEnd) this.#onGiveUp({ handlers: 1, promises: 0 });
    });
  }

  #remove(orphan: Orphan): void {
    orphan.cancelTimer?.();
    this.#orphans.delete(orphan);
    this.#wake?.();
  }
}

/** The handler of a stream, of a broken upload or of a long poll commonly drops its response without ending it. */
function mayNeverEnd({ headersSent, req: request }: ServerResponse | Http2ServerResponse): boolean {
  if (headersSent) return true;
  if (request.method === 'GET') return request.listenerCount('close') > 0;
  // HTTP/2 calls a request complete when its client leaves, however much of it had come.
  return 'stream' in request ? !request.stream.endAfterHeaders && !request.readableEnded : !request.complete;
}
