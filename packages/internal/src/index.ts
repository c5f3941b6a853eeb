export { AbstractMap, isMap, NOT_A_MAP } from './abstract-map';
export { AbstractSet, isSet } from './abstract-set';
export { BaseIterator } from './base-iterator';
export { toBytes } from './bytes';
export {
  checkCalled,
  checkFunction,
  checkInteger,
  checkIterable,
  checkKeys,
  checkOptions,
  checkPresent,
  checkString,
  checkType,
} from './checks';
export { checkClass, hasPrototype } from './classes';
export { describe, describeType } from './describe';
export { describeElement } from './describe-element';
export { areEqual, isValueObject } from './equality';
export {
  invalidState,
  invalidSyntax,
  invalidType,
  invalidValue,
  limitExceeded,
  withCode,
  wrongType,
} from './errors';
export { exposeContents } from './expose-contents';
export { hasTag } from './has-tag';
export { hashOf, hashOfString } from './hash-of';
export { Inspectable } from './inspectable';
export { compareNaturally, naturalOrder, tryCompareNaturally } from './natural-order';
export { BY_FACTORY, checkByFactory } from './private-constructor';
export { Representatives } from './representatives';
export { abortReason, checkSignal, isSignal, throwIfAborted } from './signal';
export { toText } from './to-text';
export type { Bytes, FreshBytes } from './bytes';
export type { ValueObject } from './equality';
export type { ErrorCode } from './errors';
export type { Comparable, Comparator } from './natural-order';
