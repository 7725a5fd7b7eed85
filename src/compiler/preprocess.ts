import picomatch from 'picomatch'
import { applyEdits } from '../sass/edits.ts'
import { loadRulesOf } from '../sass/loads.ts'
import { parseTolerant } from '../sass/parse-tolerant.ts'
import { descendants, type Statement } from '../sass/statement.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { withoutTemplate } from '../sass/template.ts'

const fs = process.getBuiltinModule('node:fs')
const path = process.getBuiltinModule('node:path')

const MAY_HAVE_GLOB = /@(?:import|use|forward)\s[^;]*?[\w./"']\*[*./"'\n]/

/**
 * A file's text as the project's build would hand it to Sass. `file` is its path on disk. Lines keep their numbers,
 * except below a `@use` or `@forward` glob in the indented syntax, which takes one rule to a line.
 */
export function preprocess(written: string, file: string): string {
  if (!/\.s[ac]ss$/i.test(file)) return written
  const text = withoutTemplate(written, (name) => includedText(name, path.dirname(file)))
  if (!MAY_HAVE_GLOB.test(text)) return text
  const edits = descendants(parseTolerant(text, syntaxOf(file)).statements).flatMap((statement) => {
    const expanded = withoutGlobs(statement, text, file)
    return expanded === undefined ? [] : { start: statement.start, end: statement.end, text: expanded }
  })
  return applyEdits(text, edits).text
}

/** The text of a file in Jekyll's `_includes`, which stands in this folder or one above it. */
function includedText(name: string, folder: string): string {
  const file = path.join(folder, '_includes', name)
  if (!name.includes('..') && fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return fs.readFileSync(file, 'utf8')
  return folder === path.dirname(folder) ? '' : includedText(name, path.dirname(folder))
}

/** The rules that load each match, or nothing for a statement without a glob. */
function withoutGlobs(statement: Statement, text: string, file: string): string | undefined {
  const loads = loadRulesOf(statement, text)
  if (!loads.some(({ url }) => url.includes('*'))) return undefined
  const urls = loads.flatMap(({ url }) => (url.includes('*') ? matchesOf(url, file) : url))
  const quoted = urls.map((url) => JSON.stringify(url))
  const lineBreaks = text.slice(statement.start, statement.end).replace(/[^\n]/g, '')
  if (quoted.length === 0) return lineBreaks
  if (statement.name === 'import')
    return `@import ${quoted.join(', ')}${syntaxOf(file) === 'scss' ? ';' : ''}${lineBreaks}`
  // Files of one name in two folders would claim the same namespace.
  const names = urls.map((url) => path.posix.parse(url).name)
  const clause = (index: number): string => {
    if (loads[0]?.namespace === '*' && /\bas\s+\*/.test(text.slice(statement.start, statement.end))) return ' as *'
    return statement.name === 'use' && names.indexOf(names[index] ?? '') < index ? ` as glob-${index}` : ''
  }
  const rules = quoted.map((url, index) => `@${statement.name} ${url}${clause(index)}`)
  return (syntaxOf(file) === 'scss' ? `${rules.join('; ')};` : rules.join('\n')) + lineBreaks
}

/** The Sass files that a glob matches from a file's folder, by name. A glob whose folder is missing is left to Sass to report. */
function matchesOf(pattern: string, file: string): string[] {
  const { base, glob } = picomatch.scan(pattern)
  const folder = path.resolve(path.dirname(file), base)
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [pattern]
  const matches = picomatch([glob, `${glob}.{scss,sass}`])
  return fs
    .readdirSync(folder, { recursive: glob.includes('/') || glob.includes('**'), encoding: 'utf8' })
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => /\.s[ac]ss$/.test(name) && matches(name) && path.join(folder, name) !== file)
    .sort()
    .map((name) => path.posix.join(base, name))
}
