import { memoize } from '../../support/memoize.ts'
import { singularSlug, titleOf } from '../../support/words.ts'
import type { StyledPage } from './pages.ts'

/** Names that say what kind of file or folder it is, and not what it is about. */
const GENERIC_NAME =
  /^_*(|index|readme|main|src|dist|docs?|examples?|demos?|fixtures?|tests?|specs?|template|pages|components|layouts)_*$/i

function namesInPath(file: string): string[] {
  const segments = file.split('/').map((segment) => segment.split('.', 1)[0]?.replace(/^example[-_]/, '') ?? '')
  return segments.reverse().filter((name) => !GENERIC_NAME.test(name))
}

/** `template-start.html` gives "Start". */
export function titleFromFile(file: string): string | undefined {
  const [name = ''] = (file.split('/').at(-1) ?? '').split('.')
  if (GENERIC_NAME.test(name) || /\.s[ac]ss$/i.test(file)) return undefined
  const [first = '', ...rest] = name.replace(/^(_|(template|example)[-_])/, '').split(/[-_~ ]+/)
  return [titleOf(first), ...rest].join(' ')
}

/** How well a page's name fits the name of a file, of its folder or of a heading. */
export const FIT = { none: 0, partly: 1, heading: 2, folder: 3, file: 4 } as const

export function createNameMatcher(): (page: StyledPage, file: string, heading?: string) => number {
  const keyOf = memoize(singularSlug)
  const nearestNames = memoize((file: string) => namesInPath(file).slice(0, 2))

  function fit(page: StyledPage, name: string | undefined, exactFit: number): number {
    const key = keyOf(name ?? '')
    const ownKeys = key ? page.names.map(keyOf) : []
    if (ownKeys.some((own) => own.replaceAll('-', '') === key.replaceAll('-', ''))) return exactFit
    const overlaps = ownKeys.some((own) => `-${key}-`.includes(`-${own}-`) || own.startsWith(`${key}-`))
    return overlaps && exactFit !== FIT.heading ? FIT.partly : FIT.none
  }

  return (page, file, heading) => {
    const [name, folder] = nearestNames(file)
    return Math.max(fit(page, name, FIT.file), fit(page, folder, FIT.folder), fit(page, heading, FIT.heading))
  }
}
