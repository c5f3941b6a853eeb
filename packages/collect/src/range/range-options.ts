import { checkOptions, copyIfDate, invalidType, type Comparator } from '@psidium/internal';
import { checkedCutAt, toOrder, type Cut, type Order } from './cut';
import { checkDomain, type DiscreteDomain } from './discrete-domain';
import { checkRange, Range } from './range';

/** How a {@link RangeSet}, a {@link RangeMap} or a {@link RangeMultimap} treats endpoints. */
export interface RangeCollectionOptions<T> {
  /** The comparator that each range must have, the very function. By default it is natural order. */
  readonly comparator?: Comparator<NoInfer<T>> | undefined;
  /** Makes each range `canonical` on the way in, so that `[1..3]` and `[4..6]` touch. Other values are refused. */
  readonly domain?: DiscreteDomain<T> | undefined;
}

/** A caller's options, checked and copied. Natural order is `undefined`. */
export function readOptions<T>(options: RangeCollectionOptions<T>): RangeCollectionOptions<T> {
  checkOptions(options);
  // A bare domain has neither key, and would otherwise be taken for no options.
  if ('next' in options) throw invalidType('options must be { domain }, got the domain itself');
  const { comparator, domain } = options;
  const order: Order<T> = toOrder(comparator);
  if (domain !== undefined) checkDomain(domain);
  return Object.freeze({ comparator: order, domain });
}

/** A caller's range, checked, and canonical if there is a domain. */
export function admitRange<T>(
  range: Range<T>,
  name: string,
  { comparator, domain }: RangeCollectionOptions<T>,
): Range<T> {
  checkRange(range, name, comparator);
  const ordered = range.order === comparator ? range : Range.ofCuts(range.lower, range.upper, comparator);
  return domain ? ordered.canonical(domain) : ordered;
}

/** The cut just below a caller's value, which must have a place in the order and the domain. */
export function admitPoint<T>(
  point: T,
  name: string,
  { comparator, domain }: RangeCollectionOptions<T>,
): Cut<T> {
  const cut = checkedCutAt(point, -1, name, comparator);
  domain?.next(copyIfDate(point));
  return cut;
}

/** The options of a collection of ranges, or none for any other iterable. */
export function optionsOf<T>(source: unknown): RangeCollectionOptions<T> {
  return (source as { rangeOptions?: RangeCollectionOptions<T> } | null | undefined)?.rangeOptions ?? {};
}
