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

/** As `memoize`, for a function of short texts that outlives a build. It starts afresh when it holds `limit` results. */
export function memoizeBounded<Value>(compute: (key: string) => Value, limit = 50_000): (key: string) => Value {
  const results = new Map<string, Value>()
  return memoize((key) => {
    if (results.size >= limit) results.clear()
    return compute(key)
  }, results)
}

/** Keeps one result under each name, and gives it again for as long as `inputs` are the same, item by item. */
export function memoizeLast<Value>(): (name: string, inputs: unknown[], compute: () => Value) => Value {
  const last = new Map<string, { inputs: unknown[]; result: Value }>()
  return (name, inputs, compute) => {
    const known = last.get(name)
    if (known?.inputs.length === inputs.length && known.inputs.every((input, index) => input === inputs[index]))
      return known.result
    const result = compute()
    last.set(name, { inputs, result })
    return result
  }
}
