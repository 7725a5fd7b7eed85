import { createRequire } from 'node:module'
import type { Cache } from '../../model/cache.ts'
import type { Code, Prose } from '../../model/page.ts'
import { contentHash } from '../../support/hash.ts'
import { escapeHtml } from '../../support/html.ts'
import { type CodeColors, DEFAULT_COLORS } from './themes.ts'
import { highlightInThread } from './thread.ts'

/** Gives the HTML that goes inside a `<code>` element. */
export type Highlight = (text: string, language: string) => Promise<string>

export const MAX_CODE_LENGTH = 100_000
const TIMEOUT_MS = 10_000
const shiki = createRequire(import.meta.url)('shiki/package.json') as { version: string }

/** Each distinct snippet is highlighted once. A build that finds them all in the cache does not load Shiki. */
export function createHighlight(
  cache: Cache,
  colors: CodeColors = DEFAULT_COLORS,
  milliseconds = TIMEOUT_MS,
): Highlight {
  const results = new Map<string, Promise<string>>()

  async function highlight(key: string, text: string, language: string): Promise<string> {
    const cached = cache.get<string>(key)
    if (cached !== undefined) return cached
    const html = await highlightInThread({ text, language, colors, colorsId: colors.id, milliseconds })
    cache.set(key, html)
    return html
  }

  return async (text, language) => {
    if (text.length > MAX_CODE_LENGTH) return escapeHtml(text)
    const key = `highlight:${contentHash(shiki.version, colors.id, language, text)}`
    const result = results.get(key) ?? highlight(key, text, language)
    results.set(key, result)
    return result
  }
}

/** Collects the code of one page while its view is built, so that only the last step has to be asynchronous. */
export interface Snippets {
  /** Its `html` is empty until `highlightAll` is done. */
  code(text: string, language: string): Code
  /** Prose made of HTML and of results of `code`. Its `html` is empty until `highlightAll` is done. */
  prose(parts: (string | Code)[], markdown: string): Prose
  highlightAll(highlight: Highlight): Promise<void>
}

function partToHtml(part: string | Code): string {
  return typeof part === 'string'
    ? part
    : `<div class="sf-code"><pre tabindex="0"><code>${part.html}</code></pre></div>`
}

export function collectSnippets(): Snippets {
  const codes: Code[] = []
  const proseParts = new Map<Prose, (string | Code)[]>()
  return {
    code(text, language) {
      const code = { language, text, html: '' }
      codes.push(code)
      return code
    },
    prose(parts, markdown) {
      const prose = { html: '', markdown }
      proseParts.set(prose, parts)
      return prose
    },
    async highlightAll(highlight) {
      await Promise.all(
        codes.map(async (code) => {
          code.html = await highlight(code.text, code.language)
        }),
      )
      for (const [prose, parts] of proseParts) prose.html = parts.map(partToHtml).join('')
    },
  }
}
