import { expect } from 'vitest';

const CLASS_OF = {
  ERR_INVALID_TYPE: TypeError,
  ERR_INVALID_VALUE: RangeError,
  ERR_LIMIT_EXCEEDED: RangeError,
  ERR_INVALID_SYNTAX: SyntaxError,
  ERR_INVALID_STATE: Error,
};

/** Expects one of our errors: this code, the class that goes with it, and a message that names the cause. */
export function expectRefusal(action, code, message) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error, `an error from ${action}`).toBeDefined();
  expect({ code: error.code, class: error.constructor }).toEqual({ code, class: CLASS_OF[code] });
  expect(error.message).toMatch(message);
  return error;
}
