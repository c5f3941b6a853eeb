import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HashGenerator } from '../../src';

const { divideEvenly, getHashFactory } = HashGenerator;

function model(algorithm, byteLength, text) {
  const digest = createHash(algorithm).update(text).digest();
  return digest.subarray(0, byteLength).reduce((value, byte) => value * 256n + BigInt(byte), 0n);
}

test.each([
  ['MD5', 16],
  ['SHA-1', 20],
  ['SHA-256', 32],
  ['SHA-384', 48],
  ['SHA-512', 64],
])('%s gives its first bytes, unsigned and big-endian, up to %d of them', (algorithm, digestLength) => {
  for (let length = 1; length <= digestLength; length++) {
    expect(getHashFactory(length, 16, algorithm).hash(`clé${length}`)).toBe(
      model(algorithm, length, `clé${length}`),
    );
  }
  expectRefusal(
    () => getHashFactory(digestLength + 1, 16, algorithm),
    'ERR_INVALID_VALUE',
    `from 1 to ${digestLength}`,
  );
});

test('SHA-1 is the default', () => {
  expect(HashGenerator.DEFAULT_ALGO).toBe('SHA-1');
  expect(getHashFactory(4, 16).hash('abc')).toBe(0xa9993e36n);
});

test('salts are 0 to n - 1, appended in decimal', () => {
  const expected = Array.from({ length: 12 }, (_, salt) => model('SHA-1', 8, `node${salt}`));
  expect(getHashFactory(8, 16).saltedHashes('node', 12)).toEqual(expected);
  expect(getHashFactory(8, 16).saltedHashes('node', 0)).toEqual([]);
});

test.each([
  [1, 2, 8],
  [2, 4, 8],
  [3, 8, 8],
  [20, 16, 40],
  [5, 32, 8],
])('%d bytes in radix %d have %d digits', (byteLength, radix, maximumDigits) => {
  const modulus = 256n ** BigInt(byteLength);
  expect(getHashFactory(byteLength, radix)).toMatchObject({
    byteLength,
    radix,
    maximumDigits,
    bitLength: byteLength * 8,
    modulus,
    maximumValue: modulus - 1n,
  });
});

test('add goes round the ring both ways', () => {
  const ring = getHashFactory(1, 16);
  expect([ring.add(1n, 2), ring.add(255n, 1n), ring.add(200, 100), ring.add(0n, -1n)]).toEqual([
    3n,
    0n,
    44n,
    255n,
  ]);
});

test('toString prints a position in the radix, unpadded', () => {
  const ring = getHashFactory(3, 8);
  expect([0n, 8, ring.maximumValue].map((value) => ring.toString(value))).toEqual(['0', '10', '77777777']);
  expect(`${ring}`).toBe('HashGenerator(3, 8, SHA-1)');
  for (const value of [-1n, ring.modulus])
    expectRefusal(() => ring.toString(value), 'ERR_INVALID_VALUE', 'from 0 to 2^24 - 1');
  expectRefusal(() => ring.toString(undefined), 'ERR_INVALID_TYPE', 'value');
});

test('divideEvenly refuses a remainder', () => {
  expect([divideEvenly(24, 3), divideEvenly(2n ** 160n, 4), divideEvenly(-8, 2n)]).toEqual([
    8,
    2n ** 158n,
    -4n,
  ]);
  expectRefusal(() => divideEvenly(8, 3), 'ERR_INVALID_VALUE', '8 / 3 leaves a remainder of 2');
  expectRefusal(() => divideEvenly(8n, 0n), 'ERR_INVALID_VALUE', 'divisor must not be 0');
  expectRefusal(() => divideEvenly(1.5, 0.5), 'ERR_INVALID_VALUE', 'dividend');
});

test('refuses a space that it cannot make, and bad arguments', () => {
  expectRefusal(() => getHashFactory(4, 16, 'SHA-3'), 'ERR_INVALID_VALUE', 'got "SHA-3"');
  expectRefusal(() => getHashFactory(4, 16, null), 'ERR_INVALID_TYPE', 'algorithm');
  expectRefusal(() => getHashFactory(0, 16), 'ERR_INVALID_VALUE', 'byteLength');
  expectRefusal(
    () => getHashFactory(4, 8),
    'ERR_INVALID_VALUE',
    'radix 8 needs a multiple of 3 bytes, got 4',
  );
  expectRefusal(() => getHashFactory(4, 32), 'ERR_INVALID_VALUE', 'a multiple of 5 bytes');
  for (const radix of [1, 10, 36, 64])
    expectRefusal(() => getHashFactory(3, radix), 'ERR_INVALID_VALUE', 'radix');
  const ring = getHashFactory(4, 16);
  expectRefusal(() => ring.saltedHashes(undefined, 1), 'ERR_INVALID_TYPE', 'text');
  expectRefusal(() => ring.saltedHashes('a', -1), 'ERR_INVALID_VALUE', 'count');
  expectRefusal(() => ring.saltedHashes('a', 2 ** 20 + 1), 'ERR_LIMIT_EXCEEDED', 'limited to 1048576');
  expectRefusal(() => ring.add('1', 1), 'ERR_INVALID_TYPE', 'a must be a bigint');
});

test('it is a value', () => {
  const ring = getHashFactory(4, 16, 'MD5');
  expect(JSON.stringify(ring)).toBe('[4,16,"MD5"]');
  const same = getHashFactory(...JSON.parse(JSON.stringify(ring)));
  expect([same, same.equals(ring), same.hashCode()]).toEqual([ring, true, ring.hashCode()]);
  for (const other of [getHashFactory(4, 16), getHashFactory(4, 2, 'MD5'), String(ring)])
    expect(ring.equals(other)).toBe(false);
  expect(() => (ring.radix = 2)).toThrow(TypeError);
});

test.each(readAnswers('hashing/digest-names'))(
  'the name $name means what it does to Java',
  ({ name, digest }) => {
    if (digest === null)
      return void expectRefusal(
        () => getHashFactory(4, 16, name),
        'ERR_INVALID_VALUE',
        'must be one of MD5, ',
      );
    const ring = getHashFactory(digest.length / 2, 16, name);
    expect(ring.hash('clé')).toBe(BigInt(`0x${digest}`));
    expect(getHashFactory(...ring.toJSON())).toEqual(ring);
    expectRefusal(() => getHashFactory(ring.byteLength + 1, 16, name), 'ERR_INVALID_VALUE', 'byteLength');
  },
);

test('every spelling of a name gives one value', () => {
  for (const name of ['SHA', 'sha1', 'Sha-1'])
    expect(getHashFactory(4, 16, name).toJSON()).toEqual([4, 16, 'SHA-1']);
});
