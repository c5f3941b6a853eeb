declare module 'murmurhash-js' {
  const peer: { murmur3(key: string, seed?: number): number };
  export default peer;
}

declare module 'murmurhash3js' {
  const peer: { x64: { hash128(key: string): string } };
  export default peer;
}

declare module 'bloomfilter' {
  export class BloomFilter {
    static withTargetError(insertions: number, fpp: number): BloomFilter;
    add(key: string | number | bigint): void;
    test(key: string): boolean;
  }
}
