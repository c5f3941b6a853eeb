import { CacheBuilder } from '@psidium/cache';
import { expectTypeOf } from 'vitest';

// A loader that returns a literal does not narrow the declared values.
const counts = CacheBuilder.newBuilder<string, number>().build(() => 0);
counts.put('a', 3);
expectTypeOf(counts.get('a')).toEqualTypeOf<number>();

const flags = CacheBuilder.newBuilder<string, boolean>().buildAsync(() => Promise.resolve(true));
expectTypeOf(flags.get('a')).toEqualTypeOf<Promise<boolean>>();

// With nothing declared, the loader gives both types.
const lengths = CacheBuilder.newBuilder().build((word: string) => word.length);
expectTypeOf(lengths.get('a')).toEqualTypeOf<number>();
// @ts-expect-error -- the keys are strings
lengths.get(1);

// A loader that may find nothing says so in the result.
const found = CacheBuilder.newBuilder<string, number>().build((word) => (word ? 1 : undefined));
expectTypeOf(found.get('a')).toEqualTypeOf<number | undefined>();
