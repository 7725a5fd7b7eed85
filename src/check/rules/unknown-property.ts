import { memoize } from '../../support/memoize.ts'
import { nearest } from '../../support/nearest.ts'
import type { RuleContext } from '../context.ts'
import type { Finding } from '../rule.ts'

/** How many lines a declaration's value may take. */
const VALUE_LINES = 10

export function* unknownProperty({ evaluation, reading, sources }: RuleContext): Iterable<Finding> {
  const { rules = [], registrations = [], undeclared = [] } = evaluation.tokens ?? {}
  if (undeclared.length === 0) return
  const own = new Set(reading.files.filter(({ role }) => role === 'library').map(({ path }) => path))
  const declared = [
    ...new Set([...rules.flatMap((rule) => rule.declarations), ...registrations].map(({ name }) => name)),
  ]
  // A mixin that the stylesheet never includes may still declare the property for its users.
  const written = new Set(reading.files.flatMap(({ properties = [] }) => properties.map(({ name }) => name)))
  const similarTo = memoize((name: string) => nearMiss(name, declared))
  for (const { name, file, line } of undeclared) {
    const similar = own.has(file) && !written.has(name) && similarTo(name)
    if (!similar) continue
    yield {
      message: `The library's CSS declares no custom property ${name}, and this var() has no fallback.`,
      remedy: `Did you mean \`${similar}\`? If a page or script sets it, give it a fallback.`,
      file,
      line: sources.find(file, name, line, line + VALUE_LINES),
      at: name,
    }
  }
}

/**
 * Names share long prefixes, so only the words that differ are compared. Short words and numbers that differ, as in
 * `--gap-x` and `--gap-y`, are siblings and no typo.
 */
function nearMiss(name: string, declared: string[]): string | undefined {
  const candidates = declared.filter((other) => Math.abs(other.length - name.length) <= 2)
  return (
    candidates.find((other) => letters(other) === letters(name)) ?? candidates.find((other) => hasTypo(name, other))
  )
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '')
}

function hasTypo(name: string, other: string): boolean {
  const [words, otherWords] = [name.split('-'), other.split('-')]
  if (words.length !== otherWords.length) return false
  const [at, another] = words.flatMap((word, index) => (word === otherWords[index] ? [] : index))
  if (at === undefined || another !== undefined) return false
  const [word = '', otherWord = ''] = [words[at], otherWords[at]]
  const isSibling = otherWord.length < 3 || word.replace(/\d/g, '') === otherWord.replace(/\d/g, '')
  return !isSibling && nearest(word, [otherWord]) !== undefined
}
