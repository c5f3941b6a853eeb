/** Whether a value is a `Date`, valid or not, from any realm. */
export function isDate(value: unknown): value is Date {
  // The first test is quick, and settles nearly all that are not.
  if (typeof (value as Partial<Date> | null | undefined)?.getTime !== 'function') return false;
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** A copy of a date, or any other value as it is. So is an instance of a subclass, whose state we cannot know. */
export function copyIfDate<T>(value: T): T {
  if (!isDate(value)) return value;
  // By its name too, for a date from another realm, or from before a test faked the clock.
  const isPlain = value.constructor === Date || value.constructor.name === 'Date';
  return isPlain ? (new Date(value.getTime()) as T) : value;
}
