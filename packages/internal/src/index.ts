export { toBytes } from './bytes';
export { checkFunction, checkInteger, checkIterable, checkString, checkType } from './checks';
export { describe, describeType } from './describe';
export { invalidState, invalidSyntax, invalidType, invalidValue, limitExceeded, wrongType } from './errors';
export { hasTag } from './has-tag';
export { Inspectable } from './inspectable';
export { BY_FACTORY, checkByFactory } from './private-constructor';
export type { Bytes, FreshBytes } from './bytes';
export type { ErrorCode } from './errors';
