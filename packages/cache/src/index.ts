export { CacheBuilder } from './cache-builder';
export type { Equivalence, ErrorCode } from '@psidium/internal';
export type { BuildAsyncOptions } from './cache-builder';
export type { AbstractCache } from './caches/abstract-cache';
export type {
  AsyncLoader,
  AsyncLoadingCache,
  BatchLoader,
  GetOptions,
  LoadOptions,
} from './caches/async-loading-cache';
export type { Cache } from './caches/cache';
export type { CacheMap } from './caches/cache-map';
export type { LoadingCache } from './caches/loading-cache';
export type { RemovalCause, RemovalNotification } from './core/removal';
export type { EvictionPolicy } from './core/settings';
export type { CacheStats } from './core/stats';
