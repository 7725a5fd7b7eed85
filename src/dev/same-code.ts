import type { Reading } from '../model/reading.ts'
import { applyEdits, silentTextRemovals } from '../sass/edits.ts'
import { parseTolerant } from '../sass/parse-tolerant.ts'
import { syntaxOf } from '../sass/syntax.ts'

/** What Sass is given of a file, apart from the code that reports its values. */
function withoutSilentComments(path: string, text: string): string {
  return applyEdits(text, silentTextRemovals(parseTolerant(text, syntaxOf(path)).statements, text)).text
}

/**
 * Whether at most `//` comments and Markdown differ. A guess is enough: it decides only whether a page is shown
 * early, with the results of the compile before, and Sass runs again either way.
 */
export function hasSameCode(before: Reading, after: Reading): boolean {
  return (
    before.files.length === after.files.length &&
    after.files.every(({ path, text }, index) => {
      const old = before.files[index]
      if (old?.path !== path) return false
      return old.text === text || withoutSilentComments(path, old.text) === withoutSilentComments(path, text)
    })
  )
}

export function hasSameText(before: Reading, after: Reading): boolean {
  const texts = ({ files, content }: Reading): string[] => [...files, ...content].map(({ text }) => text)
  const [old, now] = [texts(before), texts(after)]
  return old.length === now.length && now.every((text, index) => text === old[index])
}
