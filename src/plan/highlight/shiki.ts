// This file runs in a worker, which is bundled as text, so it is told where Shiki is installed.
import type { HighlighterCore } from 'shiki/core'
import type { BundledLanguage } from 'shiki/langs'
import type { ThemedTokenWithVariants } from 'shiki/types'
import { escapeHtml } from '../../support/html.ts'
import type { CodeColors } from './themes.ts'

const { createContext, Script } = process.getBuiltinModule('node:vm')

export type ShikiUrls = Record<'core' | 'engine' | 'languages', string>

export interface HighlightJob {
  text: string
  language: string
  colorsId: string
  /** Only with the first job of that id. */
  colors?: CodeColors
  milliseconds: number
}

/** A longer line, such as a data URI or minified code, stays plain. */
const MAX_LINE_LENGTH = 2000
/** Names that SassDoc's users write and Shiki does not know. */
const ALIASES = new Map([
  ['markup', 'html'],
  ['svg', 'xml'],
])
/** The bits of a token's `fontStyle`. */
const ITALIC = 1
const BOLD = 2

const context = createContext()
const runTask = new Script('task()')

/** Shiki's own time limit is checked between matches, so only `node:vm` can stop a regex that backtracks without end. */
function withTimeout<T>(task: () => T, timeout: number): T {
  context.task = task
  return runTask.runInContext(context, { timeout }) as T
}

function classesOf({ variants: { light, dark } }: ThemedTokenWithVariants, { palettes }: CodeColors): string {
  const colorClass = (scheme: 'l' | 'd', color = ''): string | false => {
    const index = palettes[scheme].indexOf(color.toLowerCase())
    return index >= 0 && scheme + index
  }
  const style = Math.max(0, light?.fontStyle ?? 0)
  return [colorClass('l', light?.color), colorClass('d', dark?.color), style & ITALIC && 'i', style & BOLD && 'b']
    .filter(Boolean)
    .join(' ')
}

/** Neighbours that look the same share a span, which keeps pages small. */
function lineToHtml(tokens: ThemedTokenWithVariants[], colors: CodeColors): string {
  const spans: { classes: string; text: string }[] = []
  for (const token of tokens) {
    const last = spans.at(-1)
    const classes = token.content.trim() ? classesOf(token, colors) : (last?.classes ?? '')
    if (last?.classes === classes) last.text += token.content
    else spans.push({ classes, text: token.content })
  }
  return spans
    .map(({ classes, text }) => (classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join('')
}

/** Code that Shiki has no grammar for, or cannot finish in time, comes back as plain text. */
export async function loadShiki(urls: ShikiUrls): Promise<(job: HighlightJob) => Promise<string>> {
  const { createHighlighterCore, guessEmbeddedLanguages }: typeof import('shiki/core') = await import(urls.core)
  const { createJavaScriptRegexEngine }: typeof import('shiki/engine/javascript') = await import(urls.engine)
  const { bundledLanguages }: typeof import('shiki/langs') = await import(urls.languages)
  const engine = createJavaScriptRegexEngine({ forgiving: true, cache: new Map() })
  const isKnown = (language: string): language is BundledLanguage => Object.hasOwn(bundledLanguages, language)
  const colorsById = new Map<string, CodeColors>()
  // A grammar can change how the others in its highlighter read code. With one highlighter for each set of languages, a
  // snippet's colours do not depend on which pages were rendered before it.
  const highlighters = new Map<string, HighlighterCore>()

  return async ({ text, language, colorsId, colors = colorsById.get(colorsId) as CodeColors, milliseconds }) => {
    colorsById.set(colorsId, colors)
    const lang = ALIASES.get(language) ?? language
    if (!isKnown(lang)) return escapeHtml(text)
    const languages = [...new Set([lang, ...guessEmbeddedLanguages(text, lang).filter(isKnown).sort()])]
    const key = [colorsId, ...languages].join()
    const langs = languages.map((each) => bundledLanguages[each])
    const highlighter =
      highlighters.get(key) ??
      (await createHighlighterCore({ engine, langs, themes: Object.values(colors.themes), warnings: false }))
    highlighters.set(key, highlighter)
    // Shiki's limit for each line would make the colours depend on how busy the machine is.
    const options = { lang, themes: colors.themes, tokenizeMaxLineLength: MAX_LINE_LENGTH, tokenizeTimeLimit: 0 }
    try {
      return withTimeout(() => highlighter.codeToTokensWithThemes(text, options), milliseconds)
        .map((line) => lineToHtml(line, colors))
        .join('\n')
    } catch {
      // A grammar that was stopped halfway may be left in a broken state.
      highlighters.delete(key)
      return escapeHtml(text)
    }
  }
}
