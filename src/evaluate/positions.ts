/** Lines and columns count from 0, as in Sass's spans and in source maps. */
export interface Position {
  line: number
  column: number
}

/** The index of the last of the sorted numbers that is not above `value`. */
export function lastAtOrBefore(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((sorted[middle] ?? 0) <= value) low = middle
    else high = middle - 1
  }
  return low
}

export function lineStarts(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

export function positionAt(starts: number[], offset: number): Position {
  const line = lastAtOrBefore(starts, offset)
  return { line, column: offset - (starts[line] ?? 0) }
}
