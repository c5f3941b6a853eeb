import {
  comparing,
  compound,
  explicit,
  lexicographical,
  naturalOrder,
  nullsFirst,
  nullsLast,
  Range,
  reversed,
  type BoundedRange,
} from '@psidium/collect';
import { expectTypeOf } from 'vitest';

declare const users: { name: string; age: number; nickname?: string; tags: string[]; size: 'S' | 'L' }[];

users.sort(
  compound(
    comparing((user) => user.name),
    comparing((user) => user.age, reversed()),
    comparing((user) => user.nickname, nullsLast()),
    comparing((user) => user.nickname, nullsFirst(reversed())),
    comparing((user) => user.nickname, nullsFirst(new Intl.Collator().compare)),
    comparing((user) => user.tags, lexicographical()),
    comparing((user) => user.size, explicit(['S', 'L'])),
    reversed(comparing((user) => user.age)),
  ),
);
[1, null].sort(nullsFirst((a, b) => a - b));
[1n].sort(naturalOrder());
// @ts-expect-error -- an optional key needs nullsFirst or nullsLast
users.sort(comparing((user) => user.nickname));
// @ts-expect-error -- a plain object has no natural order
users.sort(reversed());

expectTypeOf(Range.closed(1, 2)).toEqualTypeOf<BoundedRange<number>>();
expectTypeOf(Range.closed(2, 1, reversed())).toEqualTypeOf<BoundedRange<number>>();
expectTypeOf(Range.atLeast('a').upperEndpoint()).toEqualTypeOf<string | undefined>();
// @ts-expect-error -- endpoints are of one type
Range.closed(1, 'a');
