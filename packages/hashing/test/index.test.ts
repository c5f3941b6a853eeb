import { test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import * as hashing from '../src';

test.each(['BloomFilter', 'HashCode', 'HashGenerator', 'KetamaRing', 'RendezvousHash'])(
  'new %s names its factory',
  (name) => {
    expectRefusal(() => new hashing[name](4, 16), 'ERR_INVALID_TYPE', `private; use ${name}.`);
  },
);
