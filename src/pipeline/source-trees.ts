import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import { ancestorsOf } from '../support/paths.ts'

/** The part of a path before any glob. A path that exists is no glob, whatever its characters. */
export function fixedPart(pattern: string): string {
  const existing = ancestorsOf(pattern).find((each) => existsSync(each)) ?? ''
  let fixed = pattern
  while (/[*?[{(!]/.test(fixed.slice(existing === '.' ? 0 : existing.length))) fixed = path.dirname(fixed)
  return fixed
}

/** The files and folders in which any new Sass or Markdown would join the site. */
export function sourceTrees({ src, content }: Options): string[] {
  return [...new Set([...src.map(fixedPart), ...(content ? [content] : [])])]
}
