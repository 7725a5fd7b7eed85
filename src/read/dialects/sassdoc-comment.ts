import type { Diagnostic } from '../../model/diagnostic.ts'
import type { SassdocRecord } from '../../model/reading.ts'
import { type CommentBlock, indentOf } from '../comments/block.ts'
import { isDirective, isRuler } from '../comments/classify.ts'
import type { Annotation } from './annotation.ts'
import { type Annotations, isAllowedOn } from './sassdoc-annotations.ts'

/** A tag, and what its annotation made of it. */
export interface Tag {
  annotation: Annotation
  text: string
  value: unknown
  line: number
}

interface SassdocComment {
  description: string[]
  tags: Tag[]
}

export interface SassdocContext {
  annotations: Annotations
  file: string
  diagnostics: Diagnostic[]
}

interface Section {
  word: string
  lines: string[]
  line: number
  indent: number
}

const AT_RULE =
  /^(use|forward|import|include|mixin|function|extend|if|else|each|for|while|media|supports|container|layer|font|keyframes|at|debug|warn|error|charset|page)$/

/** Parses the tags of a comment into `record`, whose context says what it documents. A poster's has none. */
export function parseComment(
  block: CommentBlock,
  record: Partial<SassdocRecord>,
  context: SassdocContext,
): SassdocComment {
  const [intro, ...sections] = sectionsOf(block, context.annotations)
  const description = intro?.lines ?? []
  record.description = description.map((line) => `${line}\n`).join('')
  const tags: Tag[] = []
  for (const { word, lines, line } of sections) {
    const report = (code: string, message: string, remedy: string): void => {
      context.diagnostics.push({ code, severity: 'warning', message, remedy, file: context.file, line })
    }
    const annotation = context.annotations.get(word)
    const type = record.context?.type
    if (!annotation?.parse) {
      report('unknown-tag', `@${word} is not a SassDoc tag.`, 'Fix its name, or add it with the `annotations` option.')
    } else if (!isAllowedOn(annotation, type)) {
      const kinds = annotation.allowedOn?.join(' or ')
      report(
        'misplaced-tag',
        `@${word} is left out: it documents a ${kinds}, not a ${type === 'css' ? 'rule' : type}.`,
        'Say it in the description.',
      )
    } else if (annotation.multiple === false && annotation.name in record) {
      report('misplaced-tag', `A second @${word} is left out: a comment takes one.`, 'Join the two, or remove one.')
    } else {
      try {
        const text = lines.join('\n').replace(/^[ \t]+/, '')
        const tag = { annotation, text, value: annotation.parse(text, record, context.file), line }
        addTo(record, tag)
        if (tag.value !== undefined) tags.push(tag)
      } catch (error) {
        report(
          'bad-annotation',
          `The annotation for @${word} failed: ${(error as Error).message}`,
          'Fix the tag or its annotation.',
        )
      }
    }
  }
  return { description, tags }
}

export function addTo(record: Partial<SassdocRecord>, { annotation: { name, multiple = true }, value }: Tag): void {
  if (!multiple || typeof value === 'boolean') record[name] = value
  else record[name] = [...(Array.isArray(record[name]) ? record[name] : []), ...(value === undefined ? [] : [value])]
}

/** The description, then each tag with the lines that follow it. In an example or a fence, `@` starts code. */
function sectionsOf(block: CommentBlock, annotations: Annotations): Section[] {
  const intro: Section = { word: '', lines: [], line: block.line, indent: 0 }
  const sections = [intro]
  let open = intro
  let isFenced = false
  for (const [index, text] of block.lines.entries()) {
    const isExample = open.word === 'example'
    const indent = indentOf(text)
    const word = /^@(?!font-)(\w+)/.exec(text.trimStart())?.[1] ?? ''
    const isKnown = annotations.has(word) && (!isExample || indent <= open.indent)
    const isUnknown = word !== '' && indent === 0 && !AT_RULE.test(word) && !/^@[\w-]+\//.test(text)
    if (text.trimStart().startsWith('```')) isFenced = !isFenced
    if (!isFenced && (isKnown || isUnknown)) {
      open = { word, lines: [text.slice(indent + word.length + 1)], line: block.line + index, indent }
      sections.push(open)
    } else if (text === '' && endsOpeningIgnore(sections, open)) open = intro
    else if (isExample && /^\s*sassfolio-/.test(text)) open.lines.push('')
    else if (underlinesTitle(text, open)) open.lines.push('')
    else if (isFenced || (isExample && indent > 0) || !isDirectiveOrRuler(text)) open.lines.push(text)
  }
  return sections
}

/** An `@ignore` line that opens a comment, often as a ruler, hides its own paragraph and not the description below. */
function endsOpeningIgnore([intro, first]: Section[], open: Section): boolean {
  return open === first && open.word === 'ignore' && Boolean(open.lines[0]?.trim()) && !intro?.lines.some(Boolean)
}

/** Without its underline, a title would run into the paragraph below it. */
function underlinesTitle(text: string, { word, lines }: Section): boolean {
  return !word && lines.length === 1 && /^\p{L}/u.test(lines[0] ?? '') && /^={3,}$/.test(text)
}

/** A ruler with pipes belongs to a Markdown table, and stays. */
function isDirectiveOrRuler(text: string): boolean {
  return isDirective(text) || (isRuler(text) && !text.includes('|'))
}
