import MarkdownIt from 'markdown-it'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { ContentPage } from '../../model/reading.ts'
import { codeFrame } from '../../support/code-frame.ts'
import { parseFrontMatter } from './front-matter.ts'

const LANGUAGES: Record<string, ContentPage['demos'][number]['language']> = {
  html: 'html',
  markup: 'html',
  scss: 'scss',
  sass: 'sass',
}

export function readPage(slug: string, file: string, text: string): { page: ContentPage; diagnostics: Diagnostic[] } {
  const lines = text.split('\n')
  const first = lines.findIndex((line) => line.trim())
  const hasKey = /^[\w-]+:/.test(lines[first + 1] ?? '')
  const opens = lines[first]?.trimEnd() === '---' && (first === 0 || hasKey)
  const close = opens ? lines.findIndex((line, index) => index > first && /^(---|\.\.\.)\s*$/.test(line)) : -1
  const { frontMatter, problems } = parseFrontMatter(
    '\n'.repeat(Math.max(first, 0)) + lines.slice(first + 1, Math.max(close, 0)).join('\n'),
  )
  if (first > 0 && close > 0) {
    problems.push({
      severity: 'warning',
      message: 'The front matter does not start on the first line, so other tools will show it as text.',
      remedy: 'Remove the empty lines above it.',
      line: first + 1,
    })
  }
  if (opens && close < 0 && hasKey) {
    problems.push({
      severity: 'error',
      message: 'The front matter is never closed.',
      remedy: 'End it with a line of `---`.',
      line: first + 1,
    })
  }
  const body = lines.slice(close + 1).join('\n')
  const bodyLine = close + 2
  return {
    page: { slug, file, text, frontMatter, body, bodyLine, demos: demosOf(body, bodyLine) },
    diagnostics: problems.map((problem) => ({
      code: 'bad-front-matter',
      ...problem,
      file,
      frame: codeFrame(text, problem.line ?? 1),
    })),
  }
}

function demosOf(body: string, bodyLine: number): ContentPage['demos'] {
  const markdown = new MarkdownIt({ html: true }).disable('inline')
  return markdown.parse(body, {}).flatMap(({ type, info, content, map }) => {
    const [name = '', ...marks] = info.trim().toLowerCase().split(/\s+/)
    const language = Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : undefined
    if (type !== 'fence' || !language || !marks.includes('demo')) return []
    return { language, code: content.replace(/\n$/, ''), line: bodyLine + (map?.[0] ?? 0) + 1 }
  })
}
