import { invalidState, wrongType, type Bytes } from '@psidium/internal';

/** A read's result, as both iterators and web streams give it. */
type Next = { readonly done: true } | { readonly done?: false; readonly value: Bytes };

// Described by shape, so that the DOM's, Node's and workerd's declarations all fit.

interface WebStream {
  readonly locked: boolean;
  getReader(): { read(): Promise<Next>; cancel(reason?: unknown): Promise<void>; releaseLock(): void };
}

interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

/** A Node stream or any other async iterable of bytes, a web `ReadableStream` of bytes, or a `Blob` or `File`. */
export type ByteSource = AsyncIterable<Bytes> | WebStream | BlobLike;

/** One way to read every kind of source. */
export interface Chunks {
  read(): Promise<Next>;
  cancel(reason: unknown): Promise<unknown>;
  release?(): void;
}

const BLOB_SLICE = 0x100000;

export function openChunks(source: ByteSource): Chunks {
  // Not every browser's ReadableStream is async iterable, so that kind is asked for first.
  if (hasMethod<WebStream>(source, 'getReader')) return webStreamChunks(source);
  if (hasMethod<AsyncIterable<Bytes>>(source, Symbol.asyncIterator)) return iteratorChunks(source);
  if (hasMethod<BlobLike>(source, 'slice') && typeof source.size === 'number')
    return iteratorChunks(slices(source));
  throw wrongType('source', 'a stream, an async iterable or a Blob', source);
}

function hasMethod<T>(value: unknown, name: keyof T): value is T {
  return typeof (value as T | null | undefined)?.[name] === 'function';
}

function webStreamChunks(stream: WebStream): Chunks {
  if (stream.locked) throw invalidState('source is locked to another reader');
  const reader = stream.getReader();
  return {
    read: (): Promise<Next> => reader.read(),
    cancel: (reason: unknown): Promise<void> => reader.cancel(reason),
    release: (): void => reader.releaseLock(),
  };
}

function iteratorChunks(source: AsyncIterable<Bytes>): Chunks {
  const iterator = source[Symbol.asyncIterator]();
  return {
    read: async (): Promise<Next> => iterator.next(),
    async cancel(): Promise<unknown> {
      // A Node stream's iterator would not return until its pending read ends, or close a stream never read.
      if (hasMethod<NodeStream>(source, 'destroy') && hasMethod<NodeStream>(source, 'on')) {
        source.on('error', () => undefined);
        source.destroy();
      }
      return iterator.return?.();
    },
  };
}

/** Slices, because `Blob.stream()` may hand over the whole Blob as one chunk. */
async function* slices(blob: BlobLike): AsyncGenerator<ArrayBuffer> {
  for (let at = 0; at < blob.size; at += BLOB_SLICE)
    yield await blob.slice(at, at + BLOB_SLICE).arrayBuffer();
}
