/** Lines and columns count from 0 here, as in Sass's spans and in source maps. */
export interface Position {
  line: number
  column: number
}

/** The index of the last of the sorted numbers that is not above `value`, or 0. */
export function lastAtOrBefore(sorted: number[], value: number): number {
  let low = 0
  let high = sorted.length
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if ((sorted[middle] ?? 0) <= value) low = middle
    else high = middle
  }
  return low
}

/** A file's text with its line table. Outside a `Position`, lines and columns count from 1, as in messages. */
export class SourceText {
  readonly text: string
  readonly #lineStarts = [0]

  constructor(text: string) {
    this.text = text
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1)
  }

  lineAt(offset: number): number {
    return lastAtOrBefore(this.#lineStarts, offset) + 1
  }

  columnAt(offset: number): number {
    return offset - this.offsetOf(this.lineAt(offset)) + 1
  }

  offsetOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset)
    return { line: line - 1, column: offset - this.offsetOf(line) }
  }

  offsetAt({ line, column }: Position): number {
    return this.offsetOf(line + 1) + column
  }
}

/** Why a file cannot be read, and where. */
export class ParseError extends Error {
  readonly offset: number
  readonly code: 'syntax-error' | 'nested-too-deep'

  constructor(message: string, offset: number, code: ParseError['code'] = 'syntax-error') {
    super(message)
    this.offset = offset
    this.code = code
  }
}
