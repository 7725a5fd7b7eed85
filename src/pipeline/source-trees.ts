import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'

/** The part of a path before any glob. A path that exists is no glob, whatever its characters. */
export function fixedPart(pattern: string): string {
  let fixed = pattern
  while (!existsSync(fixed) && /[*?[{(!]/.test(fixed)) fixed = path.dirname(fixed)
  return fixed
}

/** The files and folders in which any new Sass or Markdown would join the site. */
export function sourceTrees({ src, content }: Options): string[] {
  return [...new Set([...src.map(fixedPart), ...(content ? [content] : [])])]
}
