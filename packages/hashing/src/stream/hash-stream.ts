import {
  checkFunction,
  checkOptions,
  checkSignal,
  invalidType,
  isSignal,
  throwIfAborted,
  toBytes,
  wrongType,
} from '@psidium/internal';
import { checkHashFunction } from '../core/check-hash-function';
import type { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { openChunks, type ByteSource } from './chunks';
import { letOthersRun } from './let-others-run';
import { unlessAborted, type Signal } from './signal';

/** A larger chunk is hashed in pieces, with progress and a chance to abort after each. */
const MAX_PIECE = 0x100000;

/** A source that is always ready never lets timers or I/O run, so we pause this often. */
const MAX_BUSY_MS = 10;

export interface HashStreamOptions {
  /** Stops the hashing at once, even while the source is silent. The promise rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
  /** Called after each chunk, or each MiB of a larger one, with the number of bytes hashed so far. */
  readonly onProgress?: ((bytesHashed: number) => void) | undefined;
}

/**
 * Hashes all that a source gives, one chunk at a time, in constant memory. The one exception is
 * `fingerprint2011`, which needs the whole input.
 *
 * Each chunk is hashed before the next is asked for, so a source may reuse its buffer. On an abort or any
 * failure while reading, the source is closed. Chunks of text are refused, since they are not the stream's bytes,
 * and so are a stream that an earlier call has read and a chunk that is detached or resized midway. A stream that
 * other code has partly read is hashed from where it stands.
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
  checkStreamOptions(options);
  const { signal, onProgress } = options;
  const chunks = openChunks(source);
  try {
    const hasher = fn.newHasher();
    let total = 0;
    let busySince = performance.now();
    throwIfAborted(signal);
    for (;;) {
      const next = await (signal ? unlessAborted(chunks.read(), signal) : chunks.read());
      if (next.done) return hasher.hash();
      const bytes = toBytes(next.value, 'each chunk of source');
      const { length } = bytes;
      let at = 0;
      do {
        // Other code has run since the last piece.
        if (bytes.length !== length) {
          throw invalidType(`a chunk of source was detached or resized after ${at} of its ${length} bytes`);
        }
        const piece = bytes.subarray(at, (at += MAX_PIECE));
        hasher.putBytes(piece);
        total += piece.length;
        onProgress?.(total);
        if (performance.now() - busySince > MAX_BUSY_MS) {
          await letOthersRun();
          busySince = performance.now();
        }
        throwIfAborted(signal);
      } while (at < length);
    }
  } catch (error) {
    // Not awaited, since a stalled source may never answer. The first error is the one that matters.
    chunks.cancel(error).catch(() => undefined);
    throw error;
  } finally {
    chunks.release?.();
  }
}

function checkStreamOptions(options: object): void {
  checkOptions(options);
  if (isSignal(options)) throw wrongType('options', '{ signal }, not the signal itself', options);
  const { signal, onProgress } = options as { signal?: unknown; onProgress?: unknown };
  checkSignal(signal);
  if (onProgress !== undefined) checkFunction(onProgress, 'onProgress');
}
