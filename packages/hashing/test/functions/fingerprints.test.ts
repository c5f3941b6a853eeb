import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { farmHashFingerprint64, fingerprint2011 } from '../../src';

test("FarmHash's long is signed, as BigQuery's (values from Guava)", () => {
  const code = farmHashFingerprint64().hashString('foo');
  expect([code.toString(), code.asLong()]).toEqual(['e383932f606f5c55', 6150913649986995171n]);
});

test('fingerprint2011 refuses 2 GiB, and a hasher that was refused gives no hash', () => {
  // Never written to, so it takes no real memory.
  const huge = new Uint8Array(2 ** 31);
  expectRefusal(() => fingerprint2011().hashBytes(huge), 'ERR_LIMIT_EXCEEDED', 'at most 2147483647 bytes');
  const hasher = fingerprint2011().newHasher().putByte(1);
  expectRefusal(() => hasher.putBytes(huge, 1), 'ERR_LIMIT_EXCEEDED', 'got 2147483648');
  expectRefusal(() => hasher.hash(), 'ERR_INVALID_STATE', 'after its input was refused');
});
