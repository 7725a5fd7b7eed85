/** A file's text, which can tell where an offset lies. */
export class SourceText {
  readonly text: string
  readonly #lineStarts = [0]

  constructor(text: string) {
    this.text = text
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1)
  }

  lineAt(offset: number): number {
    let low = 0
    let high = this.#lineStarts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle
      else high = middle
    }
    return low + 1
  }

  columnAt(offset: number): number {
    return offset - this.offsetOf(this.lineAt(offset)) + 1
  }

  offsetOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length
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
