import { checkOptions, checkType } from '@psidium/internal';

/** Where a conversion may depart from Guava's. */
export interface CaseOptions {
  /** Read a run of capitals in camel case as one word: `parseHTTPHeader` is parse, HTTP, Header. */
  readonly acronyms?: boolean | undefined;
  /** As `acronyms`, and a lone `s` after such a run is part of it: `imageURLs` is image, URLs. */
  readonly pluralAcronyms?: boolean | undefined;
  /** Leave the underscores at each end as they are, and convert what is between them: `_user_id` gives `_userId`. */
  readonly keepOuterUnderscores?: boolean | undefined;
  /** Treat the letters of every script as letters. By default only A to Z and a to z have a case. */
  readonly unicode?: boolean | undefined;
}

export interface Settings {
  readonly acronyms: boolean;
  readonly pluralAcronyms: boolean;
  readonly keepOuterUnderscores: boolean;
  readonly unicode: boolean;
}

const DEFAULTS: Settings = {
  acronyms: false,
  pluralAcronyms: false,
  keepOuterUnderscores: false,
  unicode: false,
};

export function toSettings(options: CaseOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  checkOptions(options);
  const { acronyms = false, pluralAcronyms = false, keepOuterUnderscores = false, unicode = false } = options;
  checkType(acronyms, 'acronyms', 'boolean');
  checkType(pluralAcronyms, 'pluralAcronyms', 'boolean');
  checkType(keepOuterUnderscores, 'keepOuterUnderscores', 'boolean');
  checkType(unicode, 'unicode', 'boolean');
  return { acronyms: acronyms || pluralAcronyms, pluralAcronyms, keepOuterUnderscores, unicode };
}
