/** Takes the quotes off a value that is one string, and leaves any other as it is. */
export function unquoted(value: string): string {
  return /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')$/s.test(value) ? value.slice(1, -1) : value
}
