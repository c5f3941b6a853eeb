/**
 * Why an entry left: it was invalidated, another value was put, the garbage collector took its value, its time ran
 * out, or the cache was full.
 */
export type RemovalCause = 'EXPLICIT' | 'REPLACED' | 'COLLECTED' | 'EXPIRED' | 'SIZE';

/** What a removal listener is told. Only a value that was collected is missing. */
export type RemovalNotification<K, V> =
  | { readonly key: K; readonly value: V; readonly cause: Exclude<RemovalCause, 'COLLECTED'> }
  | { readonly key: K; readonly value: undefined; readonly cause: 'COLLECTED' };
