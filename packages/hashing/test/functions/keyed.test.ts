import { createHmac, createSecretKey, generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { hmacMd5, hmacSha1, hmacSha256, hmacSha512, sipHash24 } from '../../src';

describe.each([
  ['md5', hmacMd5],
  ['sha1', hmacSha1],
  ['sha256', hmacSha256],
  ['sha512', hmacSha512],
])('HMAC with %s', (algorithm, factory) => {
  test('refuses a key that is empty or missing', () => {
    for (const key of ['', new Uint8Array(0)])
      expectRefusal(() => factory(key), 'ERR_INVALID_VALUE', 'key must not be empty');
    expectRefusal(
      () => factory(),
      'ERR_INVALID_TYPE',
      'key must be a string, bytes or a KeyObject, got undefined',
    );
    expectRefusal(() => factory(123456), 'ERR_INVALID_TYPE', /got a number$/);
  });

  test("agrees with Node's for keys and messages on each side of a block, and of the longest short message", () => {
    for (const key of [200, 129, 128, 65, 64, 63, 1].map(seededBytes)) {
      for (const length of [0, 1, 64, 2688, 2689, 2709, 2710, 8064, 8065, 8128, 8129]) {
        const [bytes, text] = [seededBytes(length), '€'.repeat(length)];
        expect([factory(key).hashBytes(bytes), factory(key).hashString(text)].map(String)).toEqual(
          [bytes, text].map((message) => createHmac(algorithm, key).update(message).digest('hex')),
        );
      }
    }
  });

  test('takes a secret KeyObject, and no other kind', () => {
    const key = createSecretKey(seededBytes(20));
    expect(factory(key).hashString('x').toString()).toBe(
      createHmac(algorithm, key).update('x').digest('hex'),
    );
    expectRefusal(
      () => factory(generateKeyPairSync('ed25519').privateKey),
      'ERR_INVALID_VALUE',
      'got a private one',
    );
  });

  test('copies its key, and shows it to nobody', () => {
    const key = Buffer.from('hunter2');
    const fn = factory(key);
    key.fill(0);
    expect(fn.hashString('x').toString()).toBe(createHmac(algorithm, 'hunter2').update('x').digest('hex'));
    expect(inspect(fn, { customInspect: false, showHidden: true, depth: null })).not.toMatch(
      /hunter2|104, +117|68 75/,
    );
  });
});

describe('sipHash24', () => {
  test('gives the example in the SipHash paper', () => {
    expect(
      sipHash24()
        .hashBytes(Uint8Array.from(Array(15).keys()))
        .asUint64(),
    ).toBe(0xa129ca6149be45e5n);
  });

  test('needs both halves of a key, and shows neither in an error', () => {
    expectRefusal(
      () => sipHash24(1n),
      'ERR_INVALID_TYPE',
      'k1 must be a bigint or a safe integer, got undefined',
    );
    expectRefusal(() => sipHash24(undefined, 1n), 'ERR_INVALID_TYPE', 'k0');
    expectRefusal(
      () => sipHash24(2n ** 70n, 1n),
      'ERR_INVALID_VALUE',
      /^k0 must fit in 64 bits, got a bigint$/,
    );
    expectRefusal(() => sipHash24(1n, 2 ** 60), 'ERR_INVALID_VALUE', /got a number$/);
  });

  test('prints without its key', () => {
    const fn = sipHash24(1234n, 5678n);
    expect([String(fn), inspect(fn), JSON.stringify(fn)]).toEqual([
      'sipHash24()',
      "HashFunction 'sipHash24()'",
      '"sipHash24()"',
    ]);
    const hasher = fn.newHasher().putBytes(new Uint8Array(5000));
    expect(inspect(hasher, { customInspect: false, showHidden: true, depth: null })).not.toMatch(
      /1234|5678|Uint8Array/,
    );
  });
});
