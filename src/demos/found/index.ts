import path from 'node:path'
import type { Cache } from '../../model/cache.ts'
import type { ClassUse, FoundDemos } from '../../model/demo.ts'
import type { Evaluation } from '../../model/evaluation.ts'
import type { Options } from '../../model/options.ts'
import type { Outline } from '../../model/outline.ts'
import type { Reading } from '../../model/reading.ts'
import { cached } from '../../read/cached.ts'
import { memoize } from '../../support/memoize.ts'
import { type Assignment, assignMarkup } from './assign.ts'
import { extractMarkup } from './extract.ts'
import { listDemoFiles } from './files/index.ts'
import { styledPages } from './pages.ts'

interface Analyzed {
  reading: Reading
  evaluation: Evaluation
  outline: Outline
}

function writtenMarkup({ items, content }: Reading): string[] {
  const snippets = [...items.flatMap(({ examples = [] }) => examples), ...content.flatMap(({ demos }) => demos)]
  return snippets.filter(({ language }) => language === 'html').map(({ code }) => code)
}

/** A string of JSON has all its markup on one line, so the line of a class is looked up in the file itself. */
function atOwnLine(use: ClassUse, lines: string[]): ClassUse {
  const pattern = new RegExp(`(?<![\\w.-])${use.name}(?![\\w-])`)
  for (let line = use.line; line <= lines.length; line++)
    if (pattern.test(lines[line - 1] ?? '')) return { ...use, line }
  return use
}

/** Finds the example markup that the project already has, and decides which page shows which. */
export async function findDemos(
  { reading, evaluation, outline }: Analyzed,
  options: Options,
  cache: Cache,
): Promise<FoundDemos> {
  const classes = evaluation.library.classes.map(({ name }) => name)
  if (classes.length === 0)
    return { byPage: {}, unknownClasses: [], inputs: { files: [], folders: [] }, ignoreFiles: [], diagnostics: [] }
  const listing = listDemoFiles(reading, options)
  const { files, texts, diagnostics } = await extractMarkup(listing.files, reading, options, cache)
  const { ignoreFiles, folders } = listing
  const inputs = { files: [...texts.keys(), ...ignoreFiles], folders }
  if (files.length === 0) return { byPage: {}, unknownClasses: [], inputs, ignoreFiles, diagnostics }

  const pages = styledPages(evaluation, outline)
  const assignment: Assignment = { files, pages, classes, written: writtenMarkup(reading) }
  const assigned = await cached(cache, ['found', JSON.stringify(assignment)], async () => assignMarkup(assignment))
  const linesOf = memoize((file: string): string[] => {
    const text = texts.get(path.join(reading.root, file)) ?? reading.files.find((each) => each.path === file)?.text
    return text?.split('\n') ?? []
  })
  const unknownClasses = assigned.unknownClasses.map((use) => atOwnLine(use, linesOf(use.file)))
  return { byPage: assigned.byPage, unknownClasses, inputs, ignoreFiles, diagnostics }
}
