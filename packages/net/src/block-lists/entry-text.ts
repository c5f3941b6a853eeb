// What an entry looks like before it is parsed.

/** Enough of a text to tell, however long it is. */
const SAMPLE_LENGTH = 48;

/** Four parts with a digit in the first, or fewer numbers that are no date: `1O.0.0.1`, `10.0.0` and `10.0/16`. */
const LIKE_IPV4 = /^(?=\w*\d)(\w{1,4}\.+){3}|^\d{1,3}\.\d{1,3}(\.\d{1,3}(?!\d)|\/\d)/;
/** A `::`, or more of an address than a time of day could be. */
const LIKE_IPV6 = /^[\da-f:]*::|^[\da-f]{1,4}:(\w*:){2}|^[\da-f]{4}:[\da-f]*[:/]/i;

/** Whether text begins with an address, even a mistyped one. Such text is never passed over as a comment or a title. */
export function looksLikeEntry(text: string): boolean {
  const start = text
    .slice(0, SAMPLE_LENGTH)
    .normalize('NFKC')
    .replace(/^[^\p{L}\d:]+/u, '');
  return LIKE_IPV4.test(start) || LIKE_IPV6.test(start);
}

/** Takes out the spaces around a slash or a dash, so that a space ends an entry. A word processor's dash becomes `-`. */
export function closeUp(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/ ?\/ ?/g, '/')
    .replace(/ ?[-\u2010-\u2014] ?/g, '-');
}
