import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { checkSignal, throwIfAborted } from '../src';

const older = (fields) => ({ addEventListener() {}, ...fields });

test('a signal needs no throwIfAborted, and no reason', () => {
  for (const signal of [undefined, new AbortController().signal, older({ aborted: false })]) {
    expect(() => (checkSignal(signal), throwIfAborted(signal))).not.toThrow();
  }
  const reason = new Error('why');
  expect(() => throwIfAborted(AbortSignal.abort(reason))).toThrow(reason);
  expect(() => throwIfAborted(older({ aborted: true, reason }))).toThrow(reason);
  expect(() => throwIfAborted(older({ aborted: true }))).toThrow(
    expect.objectContaining({ name: 'AbortError' }),
  );
});

test.each([null, new AbortController(), new EventTarget(), { aborted: false }])(
  '%o is no signal',
  (value) => {
    expectRefusal(() => checkSignal(value), 'ERR_INVALID_TYPE', 'signal must be an AbortSignal');
  },
);
