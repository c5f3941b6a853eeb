/**
 * Gives one object a method of ours, which is made from the one that it had. Returns a function that undoes that,
 * unless other code has since put its own on top.
 */
export function override<T extends object, K extends keyof T>(
  target: T,
  key: K,
  replace: (original: T[K]) => T[K],
): () => void {
  const [original, wasOwn] = [target[key], Object.hasOwn(target, key)];
  const ours = (target[key] = replace(original));
  return () => {
    if (target[key] !== ours) return;
    if (wasOwn) target[key] = original;
    else Reflect.deleteProperty(target, key);
  };
}

/** Makes a method do nothing, until the result is called. */
export function disable<K extends string>(target: Partial<Record<K, () => void>>, key: K): () => void {
  return override(target, key, () => () => undefined);
}
