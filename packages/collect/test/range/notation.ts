import fc from 'fast-check';
import { Range } from '../../src/range/range';

/** Reads a range as the answer files have it: `[1..3)`, `(..3]`. */
export function parseRange(text, toEndpoint = Number, comparator = undefined) {
  const [, opening, lower, upper, closing] = /^([[(])(-?\d*)\.\.(-?\d*)([\])])$/.exec(text);
  const json = {};
  if (lower) json[opening === '[' ? 'gte' : 'gt'] = toEndpoint(lower);
  if (upper) json[closing === ']' ? 'lte' : 'lt'] = toEndpoint(upper);
  return Range.fromJSON(json, { comparator });
}

export const r = (strings) => parseRange(strings[0]);

export const textOf = (value) => (value === undefined ? null : String(value).replace(/[-+]∞/g, ''));

/** Whether `write` was refused as a bad value. */
export function refuses(write) {
  try {
    write();
    return false;
  } catch (error) {
    if (error.code !== 'ERR_INVALID_VALUE') throw error;
    return true;
  }
}

/** One point from each piece into which the endpoints 0 to 5 cut the line. A model is a value for each. */
export const POINTS = Array.from({ length: 13 }, (_, at) => (at - 1) / 2);

/** The text of the range that covers `POINTS.slice(from, to)`. */
function covering(from, to) {
  const lower = from === 0 ? '(' : from % 2 ? `[${(from - 1) / 2}` : `(${from / 2 - 1}`;
  const upper = to === POINTS.length ? ')' : to % 2 ? `${(to - 1) / 2})` : `${to / 2 - 1}]`;
  return `${lower}..${upper}`;
}

/** A range, maybe empty, with the indices of the points that it covers. */
export const anyStretch = fc
  .tuple(fc.nat(POINTS.length), fc.nat(POINTS.length))
  .map((ends) => ends.sort((a, b) => a - b))
  .filter(([from, to]) => to > 0 && from < POINTS.length)
  .map(([from, to]) => ({
    from,
    to,
    range: parseRange(covering(from, to)),
    has: (at) => at >= from && at < to,
  }));

/** The longest stretches of one value, as `[text, value]`, leaving out the falsy. */
export function stretchesOf(model) {
  const stretches = [];
  for (let from = 0, to = 1; to <= model.length; to++) {
    if (to < model.length && model[to] === model[from]) continue;
    if (model[from]) stretches.push([covering(from, to), model[from]]);
    from = to;
  }
  return stretches;
}
