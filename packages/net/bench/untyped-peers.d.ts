// psl has declarations, but its `exports` hide them.
declare module 'psl' {
  const peer: { get(name: string): string | null };
  export default peer;
}

declare module 'longest-prefix-match' {
  export default class LongestPrefixMatch<V> {
    addPrefix(prefix: string, value: V): void;
    getMatch(prefix: string): V[];
  }
}
