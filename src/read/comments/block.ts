import type { SourceText } from '../../sass/source-text.ts'
import { isDirective, isRuler } from './classify.ts'
import { isLicence } from './licence.ts'

/** Comment lines that belong together, without their marks. */
export interface CommentBlock {
  /** `doc` is `///`, `poster` is fenced by `////`, `loud` is a block comment. */
  style: 'silent' | 'doc' | 'poster' | 'loud'
  lines: string[]
  /** The line of `lines[0]`. */
  line: number
  endLine: number
  /** A loud comment as it is written. */
  raw?: string
  /** Caches the result of `proseLines`. */
  prose?: string[]
}

interface Comment {
  text: string
  start: number
}

const FENCE = /^\/{4,}\s*$/

/** Groups comments that have no code between them. */
export function blocksOf(comments: Comment[], source: SourceText): CommentBlock[] {
  const blocks: CommentBlock[] = []
  let run: string[] = []
  let runLine = 0
  const closeRun = (): void => {
    for (const block of splitRun(run, runLine)) {
      const last = blocks.at(-1)
      if (last && areOneComment(last, block))
        Object.assign(last, { lines: [...last.lines, '', ...block.lines], endLine: block.endLine })
      else blocks.push(block)
    }
    run = []
  }
  for (const { text, start } of comments) {
    const line = source.lineAt(start)
    const isLoud = text.startsWith('/*')
    if (isLoud || line !== runLine + run.length) closeRun()
    if (run.length === 0) runLine = line
    if (isLoud) blocks.push(loudBlock(text, line))
    else for (const own of silentLines(text, source.columnAt(start))) run.push(own)
  }
  closeRun()
  return blocks
}

/** A description, and its tags after an empty line that lacks its slashes. */
function areOneComment(first: CommentBlock, second: CommentBlock): boolean {
  const isTag = (line = ''): boolean => line.startsWith('@')
  const areDocs = first.style === 'doc' && second.style === 'doc' && second.line === first.endLine + 2
  return areDocs && isTag(second.lines[0]) && !first.lines.some(isTag) && !isLicence(first)
}

/** In the indented syntax, a comment runs on over the lines that are indented below it. */
function silentLines(text: string, column: number): string[] {
  if (!text.includes('\n')) return [text]
  const [first = '', ...rest] = text.split('\n')
  const mark = /^\/{2,3}/.exec(first)?.[0] ?? '//'
  const hasText = first.trim() !== mark
  const body = hasText ? dedent(rest) : rest.map((line) => line.slice(column - 1))
  return [first, ...body.map((line) => `${mark} ${line}`)]
}

function splitRun(run: string[], firstLine: number): CommentBlock[] {
  const blocks: CommentBlock[] = []
  for (let from = 0; from < run.length; ) {
    const style = styleAt(run, from)
    const to = endOf(style, run, from)
    const lines = run.slice(from, to).map((line) => unmarked(line, style))
    blocks.push({ style, lines: dedent(lines), line: firstLine + from, endLine: firstLine + to - 1 })
    from = to
  }
  return blocks
}

function isDocLine(line = ''): boolean {
  return line.startsWith('///') && (line[3] !== '/' || /^\/+\s*@/.test(line))
}

function styleAt(run: string[], at: number): CommentBlock['style'] {
  const line = run[at] ?? ''
  if (line.startsWith('////') && (isDocLine(line) || isDocLine(run[at + 1]))) return 'poster'
  return isDocLine(line) ? 'doc' : 'silent'
}

function endOf(style: CommentBlock['style'], run: string[], from: number): number {
  let to = from + 1
  if (style === 'silent') while (to < run.length && styleAt(run, to) === 'silent') to++
  else while (isDocLine(run[to]) || (isInterruption(run[to] ?? '', style) && isDocLine(run[to + 1]))) to++
  return style !== 'silent' && FENCE.test(run[to] ?? '') ? to + 1 : to
}

/** A line that does not end the `///` comment around it: a linter's, a ruler, or an empty one with the wrong slashes. */
function isInterruption(line: string, style: CommentBlock['style']): boolean {
  return isDirective(line.slice(2)) || (style === 'doc' && (/^\/+\s*$/.test(line) || isRuler(line)))
}

function unmarked(line: string, style: CommentBlock['style']): string {
  if (style === 'silent' && FENCE.test(line)) return ` ${line.trim()}`
  return line.replace(/^\/+/, '')
}

function loudBlock(raw: string, line: number): CommentBlock {
  const inner = raw.replace(/^\/\*[*!]?(?!\/)/, '').replace(/\*?\*\/$/, '')
  const [first = '', ...rest] = inner.split('\n')
  const isStarred = rest.every((text) => /^\s*(\*|$)/.test(text))
  const body = dedent(isStarred ? rest.map((text) => text.replace(/^\s*\*/, '')) : rest)
  return { style: 'loud', lines: [first.trim(), ...body], line, endLine: line + rest.length, raw }
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length
}

/** Takes away the indentation that all lines share, and the space at their ends. */
export function dedent(lines: string[]): string[] {
  const shared = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity)
  return lines.map((line) => line.slice(shared).trimEnd())
}

/** The text of lines of which all but the first are indented, which Markdown would take for code. */
export function hangingText([first = '', ...rest]: string[]): string {
  return [first, ...dedent(rest)].join('\n').trim()
}
