import type { PreviewTag } from '../../model/token.ts'
import { unquoted } from '../../support/quotes.ts'
import type { Annotation } from './annotation.ts'

/** `key (variant, variant) {style}`, each part optional. The lines after the first load a web font, and are not used. */
function parseArguments(text: string): Pick<PreviewTag, 'key' | 'style' | 'variants'> {
  const [line = ''] = text.split('\n', 1)
  return {
    key: unquoted(line.replace(/[({].*/, '').trim()) || undefined,
    style: /\{\s*(.*?)\s*\}/.exec(line)?.[1],
    variants: /\((.*)\)/
      .exec(line)?.[1]
      ?.split(/\s*,\s*/)
      .filter(Boolean),
  }
}

/** The tags of the SassDoc theme Herman. */
export const hermanAnnotations: Annotation[] = [
  ...['colors', 'sizes', 'ratios', 'font'].map((name) => ({ name, parse: parseArguments })),
  { name: 'icons', parse: (text: string) => ({ key: text.trim().split('\n', 1)[0] }) },
]

export function previewTagOf(tag: { annotation: Annotation; value: unknown; line: number }): PreviewTag[] {
  if (!hermanAnnotations.includes(tag.annotation)) return []
  return [{ name: tag.annotation.name as PreviewTag['name'], ...(tag.value as object), line: tag.line }]
}
