import type { Reading } from '../model/reading.ts'

const withoutComments = (text: string): string =>
  text
    .replace(/(?<!\S)\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .trim()

/**
 * Whether at most `//` comments and Markdown differ. A guess is enough: it decides only whether a page is shown
 * early, with the results of the compile before, and Sass runs again either way.
 */
export function hasSameCode(before: Reading, after: Reading): boolean {
  return (
    before.files.length === after.files.length &&
    after.files.every(({ path, text }, index) => {
      const old = before.files[index]
      return old?.path === path && (old.text === text || withoutComments(old.text) === withoutComments(text))
    })
  )
}

export function hasSameText(before: Reading, after: Reading): boolean {
  const texts = ({ files, content }: Reading): string[] => [...files, ...content].map(({ text }) => text)
  const [old, now] = [texts(before), texts(after)]
  return old.length === now.length && now.every((text, index) => text === old[index])
}
