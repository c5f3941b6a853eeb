import { checkFunction, toBytes, wrongType } from '@psidium/internal';
import { checkHashFunction } from '../core/check-hash-function';
import type { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { openChunks, type ByteSource, type Chunks } from './chunks';

export interface HashStreamOptions {
  /** Stops the hashing at once, even while the source is silent. The promise rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called after each chunk with the number of bytes hashed so far. */
  readonly onProgress?: ((bytesHashed: number) => void) | undefined;
}

/**
 * Hashes all that a source gives, one chunk at a time, in constant memory. The one exception is
 * `fingerprint2011`, which needs the whole input.
 *
 * Each chunk is hashed before the next is asked for, so a source may reuse its buffer. On an abort or any
 * failure while reading, the source is closed. Chunks of text are refused, since they are not the stream's bytes.
 *
 * @example
 * const code = await hashStream(sha256(), createReadStream('backup.tar'));
 */
export async function hashStream(
  fn: HashFunction,
  source: ByteSource,
  options: HashStreamOptions = {},
): Promise<HashCode> {
  checkHashFunction(fn, 'fn');
  checkOptions(options);
  const { signal, onProgress } = options;
  const chunks = openChunks(source);
  try {
    const hasher = fn.newHasher();
    for (let total = 0; ;) {
      signal?.throwIfAborted();
      const next = await (signal ? readUnlessAborted(chunks, signal) : chunks.read());
      if (next.done) return hasher.hash();
      const bytes = toBytes(next.value, 'each chunk of source');
      hasher.putBytes(bytes);
      total += bytes.length;
      onProgress?.(total);
    }
  } catch (error) {
    // Not awaited, since a stalled source may never answer. The first error is the one that matters.
    chunks.cancel(error).catch(() => undefined);
    throw error;
  } finally {
    chunks.release?.();
  }
}

function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  if ('throwIfAborted' in options) throw wrongType('options', '{ signal }, not the signal itself', options);
  const { signal, onProgress } = options as { signal?: Partial<AbortSignal> | null; onProgress?: unknown };
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw wrongType('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined) checkFunction(onProgress, 'onProgress');
}

/** Racing every read against one long-lived promise would keep each chunk alive until the end. */
async function readUnlessAborted(chunks: Chunks, signal: AbortSignal): ReturnType<Chunks['read']> {
  let onAbort!: () => void;
  try {
    return await new Promise((resolve, reject) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the reason is the caller's
      onAbort = (): void => reject(signal.reason);
      signal.addEventListener('abort', onAbort);
      chunks.read().then(resolve, reject);
    });
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}
