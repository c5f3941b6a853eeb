import type * as Hashing from '@psidium/hashing';

export interface Items {
  readonly funnel: Hashing.Funnel<unknown>;
  readonly item: (n: number) => unknown;
}

function items<T>(funnel: Hashing.Funnel<T>, item: (n: number) => T): Items {
  return { funnel: funnel as Hashing.Funnel<unknown>, item };
}

/** The funnels and numbered items of `BloomQuestions.ITEMS` in Java, from the package's source or its build. */
export function bloomItems(hashing: typeof Hashing): Map<string, Items> {
  return new Map([
    ['string', items(hashing.stringFunnel(), (n) => `clé-${n}`)],
    ['utf-16', items(hashing.stringFunnel('utf-16'), (n) => `🥝${n}`)],
    ['unencoded', items(hashing.unencodedCharsFunnel(), (n) => `${n}\ud800`)],
    ['integer', items(hashing.integerFunnel(), (n) => n * -7)],
    ['long', items(hashing.longFunnel(), (n) => BigInt(n) - 2n ** 63n)],
    ['bytes', items(hashing.byteArrayFunnel(), (n) => new TextEncoder().encode(`#${n}`))],
    ['sequence', items(hashing.sequentialFunnel(hashing.integerFunnel()), (n) => [n, 1])],
  ]);
}

/** A `1` or a `0` for each of `count` numbers from `from`. */
export function flags(from: number, count: number, test: (n: number) => boolean): string {
  return Array.from({ length: count }, (_, index) => (test(from + index) ? '1' : '0')).join('');
}
