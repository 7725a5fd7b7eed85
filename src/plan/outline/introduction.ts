import type { Item } from '../../model/item.ts'
import type { Component } from '../../model/outline.ts'
import type { SourceFile } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { singularSlug, wordsOf } from '../../support/words.ts'
import { isIndex } from './file-pages.ts'
import type { SassPage } from './pages.ts'
import { lastOf, stemOf } from './paths.ts'

type Introduction = Pick<Component, 'description' | 'notes'>

/** A paragraph that opens this many pages says nothing of any, in whatever words or language. */
const BOILERPLATE_PAGES = 3
const NUMBERED = /^\s*(?:\d+[.)]|\[\d+\]) /
const FOOTNOTE_MARKS = /^[\d[\], ]+$/
const NOT_AN_INTRODUCTION = /^(?:(?:table of )?contents\b|(?:implementation )?notes?\b[^.]*:|credits?:)/i
const GENERATED = /\bdo not (?:edit|modify)\b|\b(?:auto(?:matically)?[- ]?|file (?:is|was) )generated\b/i
const TITLE_WORDS = new Set(['component', 'style', 'module', 'mixin', 'object', 'the', 'and'])

/** A fenced block is one paragraph, whatever blank lines it has. A numbered list is one too. */
function paragraphsOf(markdown: string): string[] {
  const paragraphs: string[] = []
  for (const part of markdown.split(/\n{2,}/)) {
    const last = paragraphs.at(-1) ?? ''
    const isFenced = last.split('```').length % 2 === 0
    const continuesList = NUMBERED.test(last) && (NUMBERED.test(part) || part.startsWith(' '))
    if (isFenced || continuesList) paragraphs[paragraphs.length - 1] = `${last}\n\n${part}`
    else paragraphs.push(part)
  }
  return paragraphs.flatMap(splitBeforeList)
}

/** A list that follows a finished sentence without a blank line. */
function splitBeforeList(paragraph: string): string[] {
  const start = paragraph.includes('```') ? -1 : paragraph.search(/(?<!:)\n(?:1[.)]|\[1\]) /)
  return start < 0 ? [paragraph] : [paragraph.slice(0, start), paragraph.slice(start + 1)]
}

/** "Card component", on the page Card. */
function repeatsTitle(paragraph: string, names: string[]): boolean {
  const words =
    paragraph.length < 60
      ? wordsOf(paragraph.replaceAll("'", '')).filter((word) => word.length > 1 && !TITLE_WORDS.has(word))
      : []
  const known = new Set(names.flatMap(wordsOf))
  return words.length > 0 && words.every((word) => known.has(word))
}

/** A numbered list explains lines of code if the code cites its numbers, or if no sentence leads up to it. */
function isFootnotes(paragraph: string, before: string | undefined, source: string): boolean {
  if (!NUMBERED.test(paragraph)) return false
  return (
    !before?.endsWith(':') || NOT_AN_INTRODUCTION.test(before) || /(?:\/\/|\/\*) *\[?1\]? *(?:\*\/|$)/m.test(source)
  )
}

/** A comment on a rule or a declaration that is a numbered note on its code, or only the number of one. */
export function isFootnote({ kind, value, title, examples, description = '' }: Item): boolean {
  const isBare = kind === 'rule' && value !== undefined && !title && !examples?.length
  return isBare && (NUMBERED.test(description) || FOOTNOTE_MARKS.test(description))
}

function sortOut(paragraphs: string[], source: string): { prose: string[]; notes: string[] } {
  const isNote = (paragraph: string, index: number): boolean =>
    NOT_AN_INTRODUCTION.test(paragraph) || isFootnotes(paragraph, paragraphs[index - 1], source)
  return { prose: paragraphs.filter((one, index) => !isNote(one, index)), notes: paragraphs.filter(isNote) }
}

/** The file whose opening comment is about the whole page. */
function mainFile({ path, files }: SassPage, hasText: (file: SourceFile) => boolean): SourceFile | undefined {
  const isMain = (file: SourceFile): boolean =>
    files.length < 3 ||
    file.hasStyles ||
    isIndex(file.path) ||
    singularSlug(stemOf(file.path)) === singularSlug(lastOf(path))
  return files.slice(0, 2).find((file) => isMain(file) && hasText(file))
}

/** Sorts what the comments that open a page's files say into its introduction and its folded notes. */
export function introducer(pages: SassPage[]): (page: SassPage, title: string) => Introduction {
  const uses = pages.flatMap((page) => [...new Set(page.files.flatMap((file) => paragraphsOf(file.description ?? '')))])
  const counts = groupBy(uses, (paragraph) => paragraph)
  // A short line, such as "Example:", may well repeat, and so may a deprecation.
  const isRepeated = (paragraph: string): boolean =>
    paragraph.length > 20 && !/deprecat/i.test(paragraph) && (counts.get(paragraph)?.length ?? 0) >= BOILERPLATE_PAGES
  const isBoilerplate = (paragraph: string): boolean => GENERATED.test(paragraph) || isRepeated(paragraph)

  return (page, title) => {
    const textOf = ({ path, description = '' }: SourceFile): string[] =>
      paragraphsOf(description).filter(
        (one, index) => one && !isBoilerplate(one) && !(index === 0 && repeatsTitle(one, [title, stemOf(path)])),
      )
    const main = mainFile(page, (file) => textOf(file).length > 0)
    const { prose, notes } = sortOut(main ? textOf(main) : [], main?.text ?? '')
    for (const file of page.files) {
      const text = file === main ? [] : textOf(file)
      if (text.length > 0) notes.push(`**\`${lastOf(file.path)}\`**`, ...text)
    }
    return { description: prose.join('\n\n') || undefined, notes: notes.join('\n\n') || undefined }
  }
}
