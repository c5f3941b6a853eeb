export { commonPrefix, commonSuffix } from './strings/common-affixes';
export { lenientFormat } from './strings/lenient-format';
export { emptyToNull, isNullOrEmpty, nullToEmpty } from './strings/null-or-empty';
export { padEnd, padStart } from './strings/pad';
export { repeat } from './strings/repeat';
export { truncate } from './strings/truncate';
export { truncateUtf8 } from './strings/truncate-utf8';

export { CaseFormat } from './case/case-format';
export { Joiner } from './joiner/joiner';
export { CharMatcher } from './matcher/char-matcher';
export { Splitter } from './splitter/splitter';

export type { ErrorCode } from '@psidium/internal';
export type { CaseConverter } from './case/case-converter';
export type { CaseOptions } from './case/case-options';
export type { ConvertCase } from './case/convert-case';
export type { CaseFormatName } from './case/styles';
export type { MapJoiner } from './joiner/map-joiner';
export type { MapSplitter } from './splitter/map-splitter';
