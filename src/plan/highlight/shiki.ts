import { createContext, Script } from 'node:vm'
import { createHighlighterCore, guessEmbeddedLanguages, type HighlighterCore } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import { type BundledLanguage, bundledLanguages } from 'shiki/langs'
import type { ThemedTokenWithVariants } from 'shiki/types'
import { escapeHtml } from '../../support/html.ts'
import type { CodeColors } from './themes.ts'

/** A longer line, such as a data URI or minified code, stays plain. */
const MAX_LINE_LENGTH = 2000
const TIMEOUT_MS = 10_000
/** Names that SassDoc's users write and Shiki does not know. */
const ALIASES = new Map([
  ['markup', 'html'],
  ['svg', 'xml'],
])
/** The bits of a token's `fontStyle`. */
const ITALIC = 1
const BOLD = 2

const engine = createJavaScriptRegexEngine({ forgiving: true, cache: new Map() })
const highlighters = new Map<string, Promise<HighlighterCore>>()

function isKnown(language: string): language is BundledLanguage {
  return Object.hasOwn(bundledLanguages, language)
}

/**
 * A grammar can change how the others in its highlighter read code. With one highlighter for each set of languages, a
 * snippet's colours do not depend on which pages were rendered before it.
 */
function highlighterFor(key: string, languages: BundledLanguage[], { themes }: CodeColors): Promise<HighlighterCore> {
  const langs = languages.map((language) => bundledLanguages[language])
  const highlighter =
    highlighters.get(key) ?? createHighlighterCore({ engine, langs, themes: Object.values(themes), warnings: false })
  highlighters.set(key, highlighter)
  return highlighter
}

const context = createContext()
const runTask = new Script('task()')

/** Shiki's own time limit is checked between matches, so only `node:vm` can stop a regex that backtracks without end. */
function withTimeout<T>(task: () => T, timeout: number): T {
  context.task = task
  return runTask.runInContext(context, { timeout }) as T
}

function classesOf({ variants: { light, dark } }: ThemedTokenWithVariants, { colorClass }: CodeColors): string {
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
export async function codeToHtml(
  text: string,
  language: string,
  colors: CodeColors,
  timeout = TIMEOUT_MS,
): Promise<string> {
  const lang = ALIASES.get(language) ?? language
  if (!isKnown(lang)) return escapeHtml(text)
  const languages = [...new Set([lang, ...guessEmbeddedLanguages(text, lang).filter(isKnown).sort()])]
  const key = [colors.id, ...languages].join()
  const highlighter = await highlighterFor(key, languages, colors)
  // Shiki's limit for each line would make the colours depend on how busy the machine is.
  const options = { lang, themes: colors.themes, tokenizeMaxLineLength: MAX_LINE_LENGTH, tokenizeTimeLimit: 0 }
  try {
    return withTimeout(() => highlighter.codeToTokensWithThemes(text, options), timeout)
      .map((line) => lineToHtml(line, colors))
      .join('\n')
  } catch {
    // A grammar that was stopped halfway may be left in a broken state.
    highlighters.delete(key)
    return escapeHtml(text)
  }
}
