/** Compares by each key in turn, the same in every locale. */
export function compareBy<Value>(...keys: ((value: Value) => string | number)[]): (a: Value, b: Value) => number {
  return (a, b) => {
    for (const key of keys) {
      const [left, right] = [key(a), key(b)]
      if (left !== right) return left < right ? -1 : 1
    }
    return 0
  }
}
