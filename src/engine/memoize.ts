const MAX_ENTRIES = 256;

/** Remembers results by key. Keys come from pages, so the cache starts over once it is full. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    if (!cache.has(key)) {
      if (cache.size >= MAX_ENTRIES) cache.clear();
      cache.set(key, compute(key));
    }
    return cache.get(key) as T;
  };
}
