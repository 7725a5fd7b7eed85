import { memoize } from '../../support/memoize.ts'
import { singularSlug, titleOf } from '../../support/words.ts'
import type { StyledPage } from './pages.ts'

/** Names that say what kind of file or folder it is, and not what it is about. */
const GENERIC_NAME =
  /^_*(|index|readme|main|src|dist|docs?|examples?|demos?|fixtures?|tests?|specs?|template|pages|components|layouts)_*$/i

function namesInPath(file: string): string[] {
  const segments = file.split('/').map((segment) => segment.split('.', 1)[0] ?? '')
  return segments.reverse().filter((name) => !GENERIC_NAME.test(name))
}

/** `template-start.html` gives "Start". */
export function titleFromFile(file: string): string | undefined {
  const [name = ''] = (file.split('/').at(-1) ?? '').split('.')
  if (GENERIC_NAME.test(name) || /\.s[ac]ss$/i.test(file)) return undefined
  const [first = '', ...rest] = name.replace(/^(_|(template|example)[-_])/, '').split(/[-_~ ]+/)
  return [titleOf(first), ...rest].join(' ')
}

const EXACT = 3

/** Gives a function that tells how well a page's name fits a file's name, its folder's, or a heading. 0 is not at all. */
export function createNameMatcher(): (page: StyledPage, file: string, heading?: string) => number {
  const keyOf = memoize(singularSlug)
  const nearestNames = memoize((file: string) => namesInPath(file).slice(0, 2))

  function fit(page: StyledPage, name: string): number {
    const key = keyOf(name)
    const fits = page.names.map(keyOf).map((own) => {
      if (own.replaceAll('-', '') === key.replaceAll('-', '')) return EXACT
      return Number(`-${key}-`.includes(`-${own}-`) || own.startsWith(`${key}-`))
    })
    return Math.max(...fits)
  }

  return (page, file, heading) => {
    const [own = 0, folder = 0] = nearestNames(file).map((name) => fit(page, name))
    const ofHeading = heading && fit(page, heading) === EXACT ? 2 : 0
    // A folder outweighs the file in it: `button/link.html` is about buttons.
    return Math.max(own, folder === EXACT ? EXACT + 1 : folder, ofHeading)
  }
}
