import { crc32 as zlibCrc32, deflateSync } from 'node:zlib';
import { crc32c as nativeCrc32c } from '@node-rs/crc32';
import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { adler32, crc32, crc32c } from '../../src';

test('a checksum prints its bytes in the order opposite to its number (values from Guava)', () => {
  const code = crc32().hashString('123456789');
  expect([code.toString(), code.asUint32()]).toEqual(['2639f4cb', 0xcbf43926]);
});

test('the CRCs agree with native code at every length to past twice the residue', () => {
  const bytes = seededBytes(1500);
  for (let length = 0; length <= bytes.length; length++) {
    const part = bytes.subarray(0, length);
    expect(crc32().hashBytes(part).asUint32()).toBe(zlibCrc32(part));
    expect(crc32c().hashBytes(part).asUint32()).toBe(nativeCrc32c(part));
  }
});

test.each([33024, 100_000])('adler32 does not overflow on %d bytes of 0xff', (length) => {
  const bytes = Buffer.alloc(length, 0xff);
  const deflated = deflateSync(bytes);
  expect(adler32().hashBytes(bytes).asUint32()).toBe(deflated.readUInt32BE(deflated.length - 4));
});
