import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { BloomFilter, byteArrayFunnel, crc32, hashStream, redisSlot } from '../../src';

function shrunk(makeView) {
  const buffer = new ArrayBuffer(32, { maxByteLength: 32 });
  const view = makeView(buffer);
  buffer.resize(8);
  return view;
}

test.each([
  ['a Uint8Array', (buffer) => new Uint8Array(buffer, 0, 16)],
  ['one that tracks the length', (buffer) => new Uint8Array(buffer, 16)],
  ['a Float64Array', (buffer) => new Float64Array(buffer, 8, 1)],
  ['a DataView', (buffer) => new DataView(buffer, 0, 16)],
])('%s that is out of bounds is refused, and not taken as empty', async (_, makeView) => {
  const view = shrunk(makeView);
  const filter = BloomFilter.create(byteArrayFunnel(), 10);
  for (const use of [
    () => crc32().hashBytes(view),
    () => crc32().newHasher().putBytes(view),
    () => filter.put(view),
    () => redisSlot(view),
  ]) {
    expectRefusal(use, 'ERR_INVALID_TYPE', 'out of bounds');
  }
  await expect(
    hashStream(
      crc32(),
      (async function* () {
        yield view;
      })(),
    ),
  ).rejects.toThrow('out of bounds');
});

test('a view that has shrunk to nothing within its buffer is empty', () => {
  expect(
    crc32()
      .hashBytes(shrunk((buffer) => new Uint8Array(buffer, 8)))
      .asInt(),
  ).toBe(0);
});
