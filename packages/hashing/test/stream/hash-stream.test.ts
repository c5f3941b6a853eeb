import { createHash } from 'node:crypto';
import { getEventListeners } from 'node:events';
import { createReadStream, mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { hashStream, sha256 } from '../../src';
import { FUNCTIONS } from '../support/functions';

const bytes = seededBytes(2_200_000);
const expected = createHash('sha256').update(bytes).digest('hex');
const dir = mkdtempSync(join(tmpdir(), 'psidium-'));
const file = join(dir, 'input');
writeFileSync(file, bytes);
afterAll(() => rmSync(dir, { recursive: true }));

async function* throughOneBuffer(size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const piece = bytes.subarray(at, at + size);
    buffer.set(piece);
    yield new DataView(buffer.buffer, 0, piece.length);
  }
}

test.each([
  ['a Node stream', () => createReadStream(file)],
  ['a web stream', () => Readable.toWeb(createReadStream(file))],
  ['a Blob', () => new Blob([bytes.subarray(0, 5), bytes.subarray(5)])],
  ['a Blob on disk', () => openAsBlob(file)],
  ['a generator that reuses its buffer', () => throughOneBuffer(50_001)],
])('hashes %s, and reports progress', async (_, open) => {
  const { signal } = new AbortController();
  const progress = [];
  const code = await hashStream(sha256(), await open(), {
    signal,
    onProgress: (count) => progress.push(count),
  });
  expect(code.toString()).toBe(expected);
  expect(progress.length).toBeGreaterThan(2);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(bytes.length);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each(Object.entries(FUNCTIONS))(
  '%s streams to its whole hash, while another stream runs',
  async (_, fn) => {
    const codes = await Promise.all([
      hashStream(fn, throughOneBuffer(65_537)),
      hashStream(fn, throughOneBuffer(40_000)),
    ]);
    expect(codes).toEqual([fn.hashBytes(bytes), fn.hashBytes(bytes)]);
    expect(await hashStream(fn, new Blob([]))).toEqual(fn.hashString(''));
  },
);

describe('an abort', () => {
  const reason = new Error('enough');

  async function abortWhileWaiting(source) {
    const controller = new AbortController();
    const result = hashStream(sha256(), source, { signal: controller.signal });
    setImmediate(() => controller.abort(reason));
    await expect(result).rejects.toBe(reason);
  }

  test('destroys a silent Node stream', async () => {
    const source = new PassThrough();
    await abortWhileWaiting(source);
    expect(source.destroyed).toBe(true);
  });

  test('cancels and unlocks a silent web stream, even one whose cancel never ends', async () => {
    const cancel = vi.fn(() => new Promise(() => undefined));
    const source = new ReadableStream({ cancel });
    await abortWhileWaiting(source);
    expect([cancel.mock.calls, source.locked]).toEqual([[[reason]], false]);
  });

  test('beforehand reads nothing, and leaves no error behind from a file that fails to open', async () => {
    const source = createReadStream(join(dir, 'missing'));
    await expect(hashStream(sha256(), source, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    await new Promise((resolve) => source.on('close', resolve));
    expect(source.bytesRead).toBe(0);
  });

  test('from onProgress stops before the next chunk', async () => {
    const controller = new AbortController();
    const onProgress = vi.fn(() => controller.abort(reason));
    await expect(
      hashStream(sha256(), new Blob([bytes]), { signal: controller.signal, onProgress }),
    ).rejects.toBe(reason);
    expect(onProgress).toHaveBeenCalledOnce();
  });
});

test("a source's own error comes through", async () => {
  await expect(hashStream(sha256(), createReadStream(join(dir, 'missing')))).rejects.toMatchObject({
    code: 'ENOENT',
  });
  const failure = new Error('broken');
  const source = new ReadableStream({ pull: (controller) => controller.error(failure) });
  await expect(hashStream(sha256(), source)).rejects.toBe(failure);
});

test('a stream that is cut off is an error, not a short hash', async () => {
  const source = new PassThrough();
  source.write('part');
  const result = hashStream(sha256(), source, { onProgress: () => source.destroy() });
  await expect(result).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
});

test('an error from onProgress ends the source', async () => {
  const source = throughOneBuffer(1000);
  const failure = new Error('no progress');
  await expect(
    hashStream(sha256(), source, {
      onProgress: vi.fn().mockImplementation(() => {
        throw failure;
      }),
    }),
  ).rejects.toBe(failure);
  expect((await source.next()).done).toBe(true);
});

test('chunks of text are refused, and the stream closed', async () => {
  const source = createReadStream(file, 'utf8');
  await expect(hashStream(sha256(), source)).rejects.toThrow('each chunk of source must be bytes');
  expect(source.destroyed).toBe(true);
});

test('bad arguments reject, and leave the source unread', async () => {
  const source = new Blob([bytes]).stream();
  const { signal } = new AbortController();
  for (const [args, message] of [
    [[sha256, source], 'fn must be a HashFunction'],
    [[sha256(), bytes], 'source must be a stream'],
    [[sha256(), 'a.txt'], 'source must be a stream'],
    [[sha256(), null], 'source must be a stream'],
    [[sha256(), source, null], 'options must be an object'],
    [[sha256(), source, signal], 'options must be { signal }'],
    [[sha256(), source, { signal: new AbortController() }], 'signal must be an AbortSignal'],
    [[sha256(), source, { onProgress: true }], 'onProgress must be a function'],
  ]) {
    await expect(hashStream(...args)).rejects.toMatchObject({
      code: 'ERR_INVALID_TYPE',
      message: expect.stringContaining(message),
    });
  }
  expect((await hashStream(sha256(), source)).toString()).toBe(expected);
  source.getReader();
  await expect(hashStream(sha256(), source)).rejects.toMatchObject({ code: 'ERR_INVALID_STATE' });
});

test("a Blob's bytes count, not its size, which Node 20 wraps at 4 GiB", async () => {
  const blob = Object.defineProperty(new Blob([bytes]), 'size', { value: 5 });
  expect((await hashStream(sha256(), blob)).toString()).toBe(expected);
});

test.each([
  ['a Node stream', () => createReadStream(file)],
  ['a web stream', () => new Blob([bytes]).stream()],
  ['a generator', () => throughOneBuffer(50_001)],
])('%s is not hashed as empty the second time, or shared between two calls', async (_, open) => {
  const source = open();
  const first = hashStream(sha256(), source);
  await expect(hashStream(sha256(), source)).rejects.toMatchObject({ code: 'ERR_INVALID_STATE' });
  expect((await first).toString()).toBe(expected);
  await expect(hashStream(sha256(), source)).rejects.toThrow('source has already been read');
});

test('a Node stream that something else has drained is refused', async () => {
  const source = createReadStream(file);
  await source.toArray();
  await expect(hashStream(sha256(), source)).rejects.toThrow('source has already been read');
});

test('a Blob, or an iterable that starts afresh, may be hashed again', async () => {
  for (const source of [new Blob([bytes]), { [Symbol.asyncIterator]: () => throughOneBuffer(50_001) }]) {
    await hashStream(sha256(), source);
    expect((await hashStream(sha256(), source)).toString()).toBe(expected);
  }
});

test('a timer can abort a source that is always ready', async () => {
  async function* ready() {
    for (let count = 0; count < 2000; count++) yield bytes;
  }
  const result = hashStream(sha256(), ready(), { signal: AbortSignal.timeout(1) });
  await expect(result).rejects.toMatchObject({ name: 'TimeoutError' });
});
