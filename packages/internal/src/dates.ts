/** Whether a value is a `Date`, valid or not, from any realm. */
export function isDate(value: unknown): value is Date {
  // The first test is quick, and settles nearly all that are not.
  if (typeof (value as Partial<Date> | null | undefined)?.getTime !== 'function') return false;
  return Object.prototype.toString.call(value) === '[object Date]';
}
