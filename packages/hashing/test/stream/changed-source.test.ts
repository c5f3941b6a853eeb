import { Readable } from 'node:stream';
import { crc32 as zlibCrc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { crc32, hashStream } from '../../src';

const MIB = 1 << 20;
const transfer = (buffer) => structuredClone(buffer, { transfer: [buffer] });

function hashChanging(length, change) {
  const buffer = new ArrayBuffer(length, { maxByteLength: 4 * MIB });
  async function* source() {
    yield new Uint8Array(buffer);
  }
  return hashStream(crc32(), source(), { onProgress: (done) => done === MIB && change(buffer) });
}

test.each([
  ['transferred', transfer],
  ['shrunk', (buffer) => buffer.resize(2 * MIB)],
  ['grown', (buffer) => buffer.resize(4 * MIB)],
])('a chunk that is %s midway is refused', async (_, change) => {
  await expect(hashChanging(3 * MIB, change)).rejects.toMatchObject({
    code: 'ERR_INVALID_TYPE',
    message: 'a chunk of source was detached or resized after 1048576 of its 3145728 bytes',
  });
});

test('a chunk may be transferred once it is all hashed', async () => {
  expect((await hashChanging(MIB, transfer)).asUint32()).toBe(zlibCrc32(new Uint8Array(MIB)));
});

test('a partly read stream is hashed from where it stands', async () => {
  const stream = new Readable({ read() {} });
  stream.push('head,body');
  stream.push(null);
  stream.read(5);
  expect((await hashStream(crc32(), stream)).asUint32()).toBe(zlibCrc32('body'));
});
