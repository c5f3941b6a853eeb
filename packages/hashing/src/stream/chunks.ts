import { invalidState, wrongType, type Bytes } from '@psidium/internal';
import { isSliceable, slicesOf } from './blob-slices';

/** A read's result, as both iterators and web streams give it. */
type Next = { readonly done: true } | { readonly done?: false; readonly value: Bytes };

// Described by shape, so that the DOM's, Node's and workerd's declarations all fit.

interface WebStream {
  readonly locked: boolean;
  getReader(): { read(): Promise<Next>; cancel(reason?: unknown): Promise<void>; releaseLock(): void };
}

interface BlobLike {
  readonly size: number;
  stream(): WebStream;
}

interface NodeStream {
  readonly readableEnded?: boolean;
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

/** Sources that can be read only once, and have been. Read again, they would seem to be empty. */
const taken = /* @__PURE__ */ new WeakSet();

export function openChunks(source: ByteSource): Chunks {
  // Not every browser's ReadableStream is async iterable, so that kind is asked for first.
  if (hasMethod<WebStream>(source, 'getReader')) return webStreamChunks(source);
  if (hasMethod<AsyncIterable<Bytes>>(source, Symbol.asyncIterator)) return iteratorChunks(source);
  // Not by slices: Node 20 gives a file's Blob its size modulo 2^32.
  if (hasMethod<BlobLike>(source, 'stream')) return webStreamChunks(source.stream());
  if (isSliceable(source)) return iteratorChunks(slicesOf(source));
  throw wrongType('source', "a stream (such as a Response's body), an async iterable or a Blob", source);
}

function take(source: object, hasEnded = false): void {
  if (hasEnded || taken.has(source)) throw invalidState('source has already been read');
  taken.add(source);
}

function hasMethod<T>(value: unknown, name: keyof T): value is T {
  return typeof (value as T | null | undefined)?.[name] === 'function';
}

function webStreamChunks(stream: WebStream): Chunks {
  if (stream.locked) throw invalidState('source is locked to another reader');
  take(stream);
  const reader = stream.getReader();
  return {
    read: (): Promise<Next> => reader.read(),
    cancel: (reason: unknown): Promise<void> => reader.cancel(reason),
    release: (): void => reader.releaseLock(),
  };
}

function iteratorChunks(source: AsyncIterable<Bytes>): Chunks {
  const isNodeStream = hasMethod<NodeStream>(source, 'destroy') && hasMethod<NodeStream>(source, 'on');
  if (isNodeStream) take(source, source.readableEnded);
  const iterator = source[Symbol.asyncIterator]();
  take(iterator);
  return {
    read: async (): Promise<Next> => iterator.next(),
    async cancel(): Promise<unknown> {
      // A Node stream's iterator would not return until its pending read ends, or close a stream never read.
      if (isNodeStream) {
        source.on('error', () => undefined);
        source.destroy();
      }
      return iterator.return?.();
    },
  };
}
