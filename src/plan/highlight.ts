import { createHighlighterCoreSync, type HighlighterCore, type LanguageRegistration } from '@shikijs/core'
import { createJavaScriptRegexEngine } from '@shikijs/engine-javascript'
import css from '@shikijs/langs/css'
import html from '@shikijs/langs/html'
import javascript from '@shikijs/langs/javascript'
import json from '@shikijs/langs/json'
import sass from '@shikijs/langs/sass'
import scss from '@shikijs/langs/scss'
import shellscript from '@shikijs/langs/shellscript'
import type { Cache } from '../model/cache.ts'
import { escapeHtml } from '../model/html.ts'
import type { Code } from '../model/page.ts'
import { contentHash } from '../model/site-file.ts'

export type Highlight = (text: string, language: string) => Code

const GRAMMARS = new Map<string, LanguageRegistration[]>(
  Object.entries({ css, html, javascript, json, sass, scss, shellscript }),
)
const ALIASES = new Map(
  Object.entries({ js: 'javascript', mjs: 'javascript', sh: 'shellscript', bash: 'shellscript', shell: 'shellscript' }),
)

/** The class of each kind of token. The theme's CSS colours them, so that one pass serves light and dark. */
const SCOPES: Record<string, string[]> = {
  c: ['comment', 'punctuation.definition.comment'],
  k: ['keyword', 'storage', 'punctuation.definition.keyword'],
  v: ['variable'],
  s: ['string'],
  n: ['constant', 'support.constant', 'keyword.other.unit'],
  f: ['entity.name.function', 'support.function', 'entity.other.attribute-name'],
  t: ['entity.name.tag'],
  p: ['support.type.property-name', 'meta.property-name'],
}
const CLASSES = Object.keys(SCOPES)
const THEME = {
  name: 'classes',
  fg: '#ffffff',
  bg: '#ffffff',
  // Shiki hands out colours only, so each colour is the index of a class.
  settings: Object.values(SCOPES).map((scope, index) => ({ scope, settings: { foreground: `#00000${index}` } })),
}

/** Longer lines, such as data URIs, stay plain: the grammars backtrack on them. */
const LONGEST_LINE = 500

function markLine(tokens: { content: string; color?: string }[]): string {
  let line = ''
  let open: string | undefined
  for (const { content, color } of tokens) {
    const name = content.trim() ? CLASSES[Number(color?.at(-1))] : open
    if (name !== open) line += `${open ? '</span>' : ''}${name ? `<span class="${name}">` : ''}`
    line += escapeHtml(content)
    open = name
  }
  return open ? `${line}</span>` : line
}

export function createHighlight(cache: Cache): Highlight {
  const known = new Map<string, string>()
  const loaded = new Set<string>()
  let shiki: HighlighterCore | undefined

  function mark(text: string, lang: string, grammar: LanguageRegistration[]): string {
    shiki ??= createHighlighterCoreSync({
      engine: createJavaScriptRegexEngine(),
      themes: [THEME],
      langs: [],
      warnings: false,
    })
    if (!loaded.has(lang)) shiki.loadLanguageSync(grammar)
    loaded.add(lang)
    const limits = { tokenizeMaxLineLength: LONGEST_LINE, tokenizeTimeLimit: 0 }
    return shiki
      .codeToTokensBase(text, { lang, theme: THEME.name, ...limits })
      .map(markLine)
      .join('\n')
  }

  return (text, language) => {
    const lang = ALIASES.get(language) ?? language
    const grammar = GRAMMARS.get(lang)
    if (!grammar) return { language, text, html: escapeHtml(text) }
    const key = `highlight-${contentHash(lang, text)}`
    let marked = known.get(key) ?? cache.get<string>(key)
    if (marked === undefined) {
      marked = mark(text, lang, grammar)
      cache.set(key, marked)
    }
    known.set(key, marked)
    return { language, text, html: marked }
  }
}
