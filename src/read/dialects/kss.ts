import type { Example, Tags } from '../../model/item.ts'
import { unlessEmpty } from '../../support/unless-empty.ts'
import { type CommentBlock, hangingText } from '../comments/block.ts'
import { bareTitle } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'
import { colorsOf, listOf } from './kss-lists.ts'
import { NO_REFERENCE, type Paragraph, paragraphsOf, referenceIndex, TEMPLATE_FILE } from './kss-paragraphs.ts'

const KEYWORD = /^\s*(?:markup:|(?:no )?style ?guide)/i

/** A KSS block gives its place in the style guide, or has markup and no tags. */
export function isKss(block: CommentBlock): boolean {
  const { lines } = block
  if (!lines.some((line) => KEYWORD.test(line))) return false
  if (referenceIndex(lines) >= 0 || lines.some((line) => NO_REFERENCE.test(line))) return true
  const [markup] = paragraphsOf(block).filter(({ keyword }) => keyword === 'markup')
  const code = markup ? textOf(markup) : ''
  return (code.startsWith('<') || TEMPLATE_FILE.test(code)) && !lines.some((line) => line.startsWith('@'))
}

export function readKss(block: CommentBlock): Documentation {
  const paragraphs = paragraphsOf(block)
  const all = (keyword: Paragraph['keyword']): Paragraph[] => paragraphs.filter((each) => each.keyword === keyword)
  const text = (keyword: Paragraph['keyword']): string | undefined => all(keyword).map(textOf)[0]
  const examples = all('markup').flatMap(exampleOf)
  const { prose, modifiers, params } = readBody(all(undefined), examples.length > 0)
  const palettes = all('colors').map(colorsOf)
  const reference = text('reference')?.replace(/\.$/, '')
  const weight = text('weight')

  // A block may open with `Deprecated:` or `Experimental:`, and then has nothing else for a title.
  const [first] = paragraphs
  const isTitledByStatus = prose.length === 0 && (first?.keyword === 'deprecated' || first?.keyword === 'experimental')
  const header = isTitledByStatus ? block.lines[first.line - block.line] : prose.shift()
  const description = [...prose, ...palettes.map(({ others }) => others.join('\n'))].join('\n\n').trim()
  return {
    dialect: 'kss',
    title: bareTitle(header?.replace(/\s*\n\s*/g, ' ') ?? '') || reference,
    description: description || undefined,
    groups: reference ? [groupName(reference)] : undefined,
    weight: weight ? Number.parseFloat(weight) || 0 : undefined,
    examples: unlessEmpty(examples),
    wrapper: text('sg-wrapper'),
    modifiers: unlessEmpty(modifiers),
    colors: unlessEmpty(palettes.flatMap(({ colors }) => colors)),
    tags: { params: unlessEmpty(params), deprecated: text('deprecated'), experimental: text('experimental') },
  }
}

interface Body {
  prose: string[]
  modifiers: NonNullable<Documentation['modifiers']>
  params: NonNullable<Tags['params']>
}

/** Sorts the paragraphs that have no keyword into prose and lists. */
function readBody(paragraphs: Paragraph[], hasMarkup: boolean): Body {
  const body: Body = { prose: [], modifiers: [], params: [] }
  for (const [index, paragraph] of paragraphs.entries()) {
    const list = listOf(paragraph, { isLast: index > 0 && index === paragraphs.length - 1, hasMarkup })
    body.modifiers.push(...(list?.modifiers ?? []))
    body.params.push(...(list?.params ?? []))
    if (!list) body.prose.push(paragraph.lines.join('\n'))
  }
  return body
}

/** `Forms - Check boxes` and `forms.check boxes` name the same place. */
function groupName(reference: string): string {
  return reference
    .split(/\s-\s/)
    .map((part) => part.trim())
    .join('.')
    .toLowerCase()
}

function textOf({ lines }: Paragraph): string {
  return hangingText(lines)
}

/** An example that names a file gets its code once that file is found. */
function exampleOf(markup: Paragraph): Example[] {
  const code = textOf(markup)
  if (TEMPLATE_FILE.test(code)) return [{ language: 'html', code: '', file: code, line: markup.line }]
  return code ? [{ language: 'html', code, line: markup.line + markup.lines.findIndex(Boolean) }] : []
}
