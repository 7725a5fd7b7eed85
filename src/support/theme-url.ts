import type { Outline } from '../model/outline.ts'

/** A guide or a section that is called `theme` keeps that URL, and the Theme page takes another. */
export function themeUrl({ guides, sections }: Outline): string {
  const urls = [...guides, ...sections].map(({ url }) => url)
  const isFree = (name: string): boolean => !urls.some((url) => url === `${name}.html` || url.startsWith(`${name}/`))
  let name = 'theme'
  while (!isFree(name)) name += '-editor'
  return `${name}.html`
}
