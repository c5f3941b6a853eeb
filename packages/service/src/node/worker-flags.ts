import { Buffer } from 'node:buffer';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

const KEY = 'psidium.workerFlags';
const SLOTS = { stop: 0, running: 1, terminated: 2, failing: 3 } as const;

/** The flags are followed by the text of a failure, in UTF-8, padded with zeros. */
const FLAG_BYTES = 16;
const TEXT_BYTES = 2048;

type Flag = keyof typeof SLOTS;

/** Every supported Node has `waitAsync`, but `lib: es2022` does not declare it. */
interface AsyncAtomics {
  waitAsync(cells: Int32Array, index: number, value: number): { value: string | Promise<string> };
}

/**
 * All that a service and its worker say to each other. Shared memory can be read in the middle of a loop that never
 * yields, as a message cannot, and it leaves `workerData` and `parentPort` wholly to the user.
 */
export class WorkerFlags {
  readonly #cells: Int32Array;

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(FLAG_BYTES + TEXT_BYTES)) {
    this.#cells = new Int32Array(memory);
  }

  /** The flags that this thread was started with, if any. Only the first call gets them. */
  static take(): WorkerFlags | undefined {
    const memory = getEnvironmentData(KEY) as SharedArrayBuffer | undefined;
    setEnvironmentData(KEY, undefined);
    return memory && new WorkerFlags(memory);
  }

  /** Hands the flags to the worker that `create` makes, and to no other. */
  shareWith<T>(create: () => T): T {
    const own = getEnvironmentData(KEY);
    setEnvironmentData(KEY, this.#cells.buffer);
    try {
      return create();
    } finally {
      setEnvironmentData(KEY, own);
    }
  }

  has(flag: Flag): boolean {
    return Atomics.load(this.#cells, SLOTS[flag]) === 1;
  }

  raise(flag: Flag): void {
    Atomics.store(this.#cells, SLOTS[flag], 1);
    this.wake(flag);
  }

  /** Raises `failing`, with as much of `text` as fits. */
  raiseFailing(text: string): void {
    Buffer.from(this.#cells.buffer, FLAG_BYTES).set(Buffer.from(text).subarray(0, TEXT_BYTES));
    this.raise('failing');
  }

  failingText(): string {
    return Buffer.from(new Uint8Array(this.#cells.buffer, FLAG_BYTES)).toString().replaceAll('\0', '');
  }

  /** Resolves once the flag is raised or woken. It does not keep the thread alive. */
  async wait(flag: Flag): Promise<void> {
    await (Atomics as unknown as AsyncAtomics).waitAsync(this.#cells, SLOTS[flag], 0).value;
  }

  wake(flag: Flag): void {
    Atomics.notify(this.#cells, SLOTS[flag]);
  }
}
