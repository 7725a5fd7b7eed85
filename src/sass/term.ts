/** A piece of a value, selector or at-rule. */
export interface Term {
  type: 'word' | 'variable' | 'call' | 'string' | 'url' | 'group' | 'interpolation' | 'symbol' | 'comment'
  /** A name without its `$`, a string without its quotes, a group's opening bracket. */
  text: string
  namespace?: string
  start: number
  end: number
  /** What its brackets hold, or a string's interpolations. */
  terms: Term[]
}

export function isSymbol(term: Term | undefined, symbol: string): boolean {
  return term?.type === 'symbol' && term.text === symbol
}

export function isWord(term: Term | undefined, word: string): boolean {
  return term?.type === 'word' && term.text === word
}

export function withoutComments(terms: Term[]): Term[] {
  return terms.filter((term) => term.type !== 'comment')
}

/** The parts between commas, without comments. */
export function commaSeparated(terms: Term[]): Term[][] {
  const parts: Term[][] = []
  let part: Term[] | undefined
  for (const term of terms) {
    if (isSymbol(term, ',')) part = undefined
    else if (term.type === 'comment') continue
    else if (part) part.push(term)
    else {
      part = [term]
      parts.push(part)
    }
  }
  return parts
}

/** The two sides of `key: value`. */
export function pairOf(part: Term[]): { key: Term[]; value: Term[] } | undefined {
  const colon = part.findIndex((term) => isSymbol(term, ':'))
  return colon > 0 ? { key: part.slice(0, colon), value: part.slice(colon + 1) } : undefined
}

/** A value, apart from its `!default` and `!global`. */
export function splitFlags(terms: Term[]): { value: Term[]; flags: string[] } {
  const value = withoutComments(terms)
  const flags: string[] = []
  while (isSymbol(value.at(-2), '!') && /^(default|global)$/.test(value.at(-1)?.text ?? '')) {
    flags.push(value.splice(-2)[1]?.text ?? '')
  }
  return { value, flags }
}

/** What a string or bare word says, if nothing in it is computed. */
export function literalOf(terms: Term[]): string | undefined {
  const [term] = terms
  if (terms.length !== 1 || !term || term.terms.length > 0) return undefined
  if (term.type === 'word') return term.text
  return term.type === 'string' ? term.text.replace(/\\(["'\\])/g, '$1') : undefined
}

/** The source of some terms, without the comments between and inside them. */
export function written(terms: Term[], text: string): string {
  const code = withoutComments(terms)
  let at = code[0]?.start ?? 0
  let result = ''
  for (const [index, term] of code.entries()) {
    const gap = { start: code[index - 1]?.end ?? term.start, end: term.start }
    const hasComment = text.slice(gap.start, gap.end).includes('/')
    for (const comment of [...(hasComment ? [gap] : []), ...commentsIn(term.terms)]) {
      result += text.slice(at, comment.start).trimEnd()
      at = comment.end
      if (!/[\s,)]/.test(text.charAt(at))) result += ' '
    }
  }
  result += text.slice(at, code.at(-1)?.end ?? 0)
  return result.includes('\n')
    ? result
        .split('\n')
        .map((line) => line.trimEnd())
        .join('\n')
    : result
}

/** The comments among some terms, at any depth. */
export function commentsIn(terms: Term[], found: Term[] = []): Term[] {
  for (const term of terms) {
    if (term.type === 'comment') found.push(term)
    else commentsIn(term.terms, found)
  }
  return found
}
