import type { CompiledSelector, Evaluation } from '../model/evaluation.ts'
import type { FontFace } from '../model/property.ts'
import type { Icon, Token } from '../model/token.ts'
import { unquoted } from '../support/quotes.ts'
import { tokenName } from './list.ts'
import { resolverOf } from './resolver.ts'
import { listOf, svgIn } from './values.ts'

type Font = Pick<FontFace, 'family' | 'weight'>

/** One character of a private use area, as it is or as a CSS escape. Icon fonts put their glyphs there. */
const GLYPH = /^(["'])(?:(\p{Co})|\\(e[\da-f]{3}|f[0-8][\da-f]{2}|f[\da-f]{4}) ?)\1$/iu

/** Each SVG picture in the library's values, once, and each class that shows a glyph of one of its icon fonts. */
export function findIcons(tokens: Token[], evaluation: Evaluation): Icon[] {
  const icons = new Map<string, Icon>()
  const add = (key: string, icon: Icon): unknown => icons.has(key) || icons.set(key, icon)
  // A variable may hold a picture as it is written, and the CSS the same one encoded.
  for (const token of tokens) {
    const svg = token.kind === 'icon' ? svgIn(token.value) : undefined
    if (svg) add(svg, { name: tokenName(token), token, svg })
  }
  let fontOf: ((rule: CompiledSelector) => Font | undefined) | undefined
  for (const rule of evaluation.selectors) {
    const name = rule.selector.replace(/::?(?:before|after)$/, '')
    for (const [property, value] of rule.declarations) {
      const svg = svgIn(value)
      if (svg) add(svg, { name, svg })
      const text = property === 'content' || property.startsWith('--') ? glyphIn(value) : undefined
      if (!text || name !== `.${rule.classes[0]}`) continue
      fontOf ??= iconFontFinder(evaluation)
      const font = fontOf(rule)
      if (font) add(`${font.family} ${text}`, { name, glyph: { text, family: font.family, weight: font.weight } })
    }
  }
  return [...icons.values()]
}

function glyphIn(value: string): string | undefined {
  const [, , character, code] = GLYPH.exec(value) ?? []
  return character ?? (code && String.fromCodePoint(Number.parseInt(code, 16)))
}

/** An icon's font is set by its own rule, by a rule for the start of its class, or by the one face in its file. */
function iconFontFinder({ selectors, tokens }: Evaluation): (rule: CompiledSelector) => Font | undefined {
  if (!tokens) return () => undefined
  const { fontFaces } = tokens
  const resolver = resolverOf(tokens)
  const families = new Set(fontFaces.map(({ family }) => family))
  const byClass = new Map<string, Font>()
  for (const { selector, classes, declarations } of selectors) {
    const valueOfProperty = (name: string): string | undefined => {
      const value = declarations.findLast(([property]) => property === name)?.[1]
      return value && resolver.value(value.replace(/ !important$/, ''))
    }
    const stack = valueOfProperty('font-family') ?? valueOfProperty('font')
    const names = stack ? listOf(stack).flatMap((words) => [words.join(' '), words.at(-1) ?? '']) : []
    const family = names.map(unquoted).find((name) => families.has(name))
    const start = /\[class[*^]=["']? ?([\w-]+?)-?["']?\]/.exec(selector)?.[1] ?? classes[0]
    if (family && start && !byClass.has(start)) byClass.set(start, { family, weight: valueOfProperty('font-weight') })
  }
  return ({ classes: [name = ''], file }) => {
    const starts = [...name.matchAll(/-|$/g)].map(({ index }) => name.slice(0, index)).reverse()
    const inFile = fontFaces.filter((face) => face.file === file)
    return starts.map((start) => byClass.get(start)).find(Boolean) ?? (inFile.length === 1 ? inFile[0] : undefined)
  }
}
