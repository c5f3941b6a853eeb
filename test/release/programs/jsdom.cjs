// A Jest test, for what jsdom lacks or has its own form of. The expected values are Node's.
/* global require, jest, test, expect, AbortController, Blob, File */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest with no configuration runs CommonJS */
const { Buffer } = require('node:buffer');
const { createHash, createHmac } = require('node:crypto');
const { createServer } = require('node:http');
const { CacheBuilder } = require('@psidium/cache');
const { hashStream, hmacSha256, sha256 } = require('@psidium/hashing');
const { CidrSet, SuffixList } = require('@psidium/net');
const { createService } = require('@psidium/service');
const { HttpServerService } = require('@psidium/service/node');

const nodeSha256 = (input) => createHash('sha256').update(input).digest('hex');

test('this is jsdom', () => {
  expect([typeof document, typeof TextEncoder, typeof TextDecoder]).toEqual([
    'object',
    'undefined',
    'undefined',
  ]);
});

test('long text is hashed, as is a Buffer from outside the sandbox', () => {
  const text = 'é'.repeat(500);
  expect(String(sha256().hashString(text))).toBe(nodeSha256(text));
  expect(String(hmacSha256(text).hashBytes(Buffer.from(text)))).toBe(
    createHmac('sha256', text).update(text).digest('hex'),
  );
});

test("jsdom's Blob and File are hashed, and its signal stops that", async () => {
  const text = 'ripe 🥝'.repeat(150_000);
  const controller = new AbortController();
  const { signal } = controller;
  for (const blob of [new Blob([text]), new File([text], 'a.txt')]) {
    expect(String(await hashStream(sha256(), blob, { signal }))).toBe(nodeSha256(text));
  }
  const onProgress = () => controller.abort('enough');
  await expect(hashStream(sha256(), new Blob([text]), { signal, onProgress })).rejects.toBe('enough');
});

test("a wait takes jsdom's signal", async () => {
  const controller = new AbortController();
  const service = createService({});
  await service.startAsync().awaitRunning({ signal: controller.signal });
  const wait = service.awaitTerminated({ signal: controller.signal });
  controller.abort('enough');
  await expect(wait).rejects.toBe('enough');
  await service.stopAsync().awaitTerminated();
});

test('a server starts and stops', async () => {
  const server = createServer();
  const service = new HttpServerService(server, { host: '127.0.0.1', port: 0 });
  await service.startAsync().awaitRunning();
  expect(server.listening).toBe(true);
  await service.stopAsync().awaitTerminated();
  expect(server.listening).toBe(false);
});

test.each(['utf8', 'utf16le'])('lists are read from bytes in %s', (encoding) => {
  expect(CidrSet.fromText(Buffer.from('\ufeff10.0.0.0/8 # Tromsø', encoding)).toJSON()).toEqual([
    '10.0.0.0/8',
  ]);
  expect(SuffixList.fromText(Buffer.from('\ufeffbø.no', encoding)).equals(SuffixList.fromText('bø.no'))).toBe(
    true,
  );
});

test("a cache follows Jest's fake timers, even if it was built before them", () => {
  const cache = CacheBuilder.newBuilder().expireAfterWrite(60_000).build();
  jest.useFakeTimers();
  try {
    cache.put('a', 1);
    jest.advanceTimersByTime(59_999);
    expect(cache.getIfPresent('a')).toBe(1);
    jest.advanceTimersByTime(1);
    expect(cache.getIfPresent('a')).toBeUndefined();
  } finally {
    jest.useRealTimers();
  }
});
