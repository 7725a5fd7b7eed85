import type { Anchor } from '../model/library.ts'

/** A loud comment of the stylesheet, and where it was written. */
export interface CompiledComment {
  file: string
  line: number
  cssLine: number
}

/** The anchors that reach the stylesheet, in its order. */
export function anchorsInStylesheet(written: Anchor[], comments: CompiledComment[]): Anchor[] {
  const waiting = new Map(written.map((anchor) => [`${anchor.file}:${anchor.line}`, anchor]))
  return comments.flatMap(({ file, line, cssLine }) => {
    const anchor = waiting.get(`${file}:${line}`)
    waiting.delete(`${file}:${line}`)
    return anchor ? [{ ...anchor, cssLine }] : []
  })
}

/** For a library with no stylesheet to go by. */
export function anchorsInLoadOrder(written: Anchor[], files: string[]): Anchor[] {
  const ranks = new Map(files.map((file, index) => [file, index]))
  const rank = ({ file }: Anchor): number => ranks.get(file) ?? files.length
  return written.toSorted((a, b) => rank(a) - rank(b))
}

/** The previous anchors, at the lines that they have now. */
export function carriedAnchors(written: Anchor[], previous: Anchor[]): Anchor[] {
  const waiting = [...written]
  return previous.flatMap((anchor) => {
    const index = waiting.findIndex(({ file, title }) => file === anchor.file && title === anchor.title)
    return index < 0 ? [] : [{ ...anchor, ...waiting.splice(index, 1)[0] }]
  })
}
