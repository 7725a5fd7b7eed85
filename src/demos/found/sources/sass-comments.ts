import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { blocksOf, type CommentBlock } from '../../../read/comments/block.ts'
import { parseTolerant } from '../../../sass/parse-tolerant.ts'
import { SourceText } from '../../../sass/source-text.ts'
import { descendants } from '../../../sass/statement.ts'
import { syntaxOf } from '../../../sass/syntax.ts'

const HAS_MARKUP = /<[a-z][^<>]*\sclass\s*=/i
/** A comment with a written demo has said what to show, and a private one is not to be shown at all. */
const NOT_FOR_FINDING = /^\s*(@access\s+private|@ignore|@private)\b/
const WRITTEN_DEMO = /^\s*@example\b/

/** From a line that opens with a tag, to the last line that ends with one before the prose resumes. */
function markupEnd(lines: string[], first: number): number {
  const indent = lines[first]?.search(/\S/) ?? 0
  let last = first
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (line.trim() && line.search(/\S/) <= indent && !/^\s*(<|>|\.\.\.|…)/.test(line)) break
    if (line.trimEnd().endsWith('>')) last = index
  }
  return last + 1
}

function markupIn({ lines, line, style }: CommentBlock): FoundMarkup[] {
  if (lines.some((text) => NOT_FOR_FINDING.test(text) || (style === 'doc' && WRITTEN_DEMO.test(text)))) return []
  const found: FoundMarkup[] = []
  for (let index = 0; index < lines.length; index++) {
    if (!/^\s*<[a-z]/i.test(lines[index] ?? '')) continue
    const end = markupEnd(lines, index)
    const html = lines.slice(index, end).join('\n')
    if (html.trimEnd().endsWith('>')) found.push({ html, line: line + index })
    index = end - 1
  }
  return found
}

/** HTML that stands on lines of its own in a comment. The comment's prose is on the page already. */
export const sassComments: DemoSource = {
  name: 'sass-comments',
  extensions: ['.scss', '.sass'],
  read({ path, text }) {
    if (!HAS_MARKUP.test(text)) return []
    const comments = descendants(parseTolerant(text, syntaxOf(path)).statements)
      .filter(({ type }) => type === 'comment')
      .map(({ name, start }) => ({ text: name, start }))
    return blocksOf(comments, new SourceText(text)).flatMap(markupIn)
  },
}
