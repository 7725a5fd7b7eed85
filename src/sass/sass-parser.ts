import { ParseError, type SourceText } from './source-text.ts'
import { type ParsedNode, type Statement, statementsOf } from './statement.ts'

interface SassNode extends ParsedNode {
  sassType: string
  nodes?: SassNode[]
}

/** Sass's own parser. It is slow to load, so it is kept for what postcss-scss cannot read. */
export async function parseWithSass(source: SourceText, syntax: 'sass' | 'scss'): Promise<Statement[]> {
  const parser = (await import('sass-parser'))[syntax]
  let nodes: SassNode[]
  try {
    nodes = parser.parse(source.text).nodes as SassNode[]
  } catch (error) {
    const { message } = error as Error
    const [, line = 1, column = 1] = /(\d+):(\d+) +root stylesheet\s*$/.exec(message) ?? []
    const reason = message.split('\n', 1)[0]?.replace(/^Error: /, '') ?? ''
    throw new ParseError(reason, source.offsetOf(Number(line)) + Number(column) - 1)
  }
  return statementsOf(withOwnSpans(nodes, source.text), source.text)
}

/** sass-parser gives every `@else` the span of its whole `@if`, and joins comments that follow each other. */
function withOwnSpans(nodes: SassNode[], text: string): ParsedNode[] {
  let previousEnd = 0
  return nodes.flatMap((node) => {
    let start = node.source?.start?.offset ?? 0
    let end = node.source?.end?.offset ?? start
    if (node.type === 'comment') return commentsBetween(text, start, end)
    const children = withOwnSpans(node.nodes ?? [], text)
    if (node.sassType === 'else-rule') start = text.indexOf('@else', previousEnd)
    if (node.sassType === 'else-rule' || node.sassType === 'if-rule') {
      end = children.at(-1)?.source?.end?.offset ?? lineEnd(text, start)
    }
    previousEnd = end
    return [{ ...spanning(node.type, start, end), nodes: node.nodes && children }]
  })
}

function commentsBetween(text: string, start: number, end: number): ParsedNode[] {
  const whole = text.slice(start, end).trimEnd()
  if (whole.startsWith('/*')) return [spanning('comment', start, start + whole.length)]
  const starts = [...whole.matchAll(/^[ \t]*(?=\/\/)/gm)].map((match) => match.index + match[0].length)
  return starts.map((from, index) =>
    spanning('comment', start + from, start + from + whole.slice(from, starts[index + 1]).trimEnd().length),
  )
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}

function spanning(type: string, start: number, end: number): ParsedNode {
  return { type, source: { start: { offset: start }, end: { offset: end } } }
}
