type Results<Key, Value> = Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown }

/** A function that works out its result once for each key. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  results: Results<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => {
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Value
    const result = compute(key)
    results.set(key, result)
    return result
  }
}

/** As `memoize`, for a function that outlives a build: a result is kept only as long as its key is. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memoize(compute, new WeakMap())
}
