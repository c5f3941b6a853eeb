import { Crc64Nvme } from '@aws-sdk/crc64-nvme';
import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { crc64Nvme } from '../../src';
import { hashInPieces } from '../support/functions';

test('it gives the check value of CRC-64/NVME', () => {
  expect(crc64Nvme().hashString('123456789').asUint64()).toBe(0xae8b14860a799888n);
});

test("reversed, it is the AWS SDK's checksum, around each size where the method changes", async () => {
  const edges = [20, 1200, 1216, 2400, 32_768, 33_024, 34_000, 100_000];
  for (const length of edges.flatMap((edge) => Array.from({ length: 40 }, (_, at) => edge - 20 + at))) {
    const bytes = seededBytes(length);
    const peer = new Crc64Nvme();
    peer.update(bytes);
    const expected = await peer.digest();
    expect(crc64Nvme().hashBytes(bytes).reversed().asBytes(), `length ${length}`).toEqual(expected);
    expect(hashInPieces(crc64Nvme(), bytes, [2049, 7]).reversed().asBytes(), `length ${length}`).toEqual(
      expected,
    );
  }
});
