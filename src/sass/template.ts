import { loadRulesIn } from './loads.ts'

const FRONT_MATTER = /^---[ \t]*\r?\n(?:[\s\S]*?\n)??---[ \t]*(?=\r?\n|$)/
const HUGO_PARAMETER = /\{\{[^{}]*(?:\.Site\.|site\.Params|\.Param\b)/
const LIQUID_COMMENT = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/g
const LIQUID_INCLUDE = /\{%-?\s*include\s+([\w./-]+)[^%\n]*%\}/g
const WITH_DEFAULT = /\{\{[^}]*?\bdefault:?\s+(?:"([^"]*)"|'([^']*)'|([^\s|}]+))[^}]*\}\}/g
const LINE_WITH_TAG = /^.*(?:\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}).*$/gm

export function hasFrontMatter(text: string): boolean {
  return FRONT_MATTER.test(text)
}

/**
 * The Sass of a file that Jekyll or Hugo runs as a template first. A value with a default becomes that default, an
 * included file gives its load rules, and a line with any other tag is left empty. Lines keep their numbers.
 */
export function withoutTemplate(text: string, included: (name: string) => string): string {
  if (!hasFrontMatter(text) && !HUGO_PARAMETER.test(text)) return text
  const loadsOf = (_: string, name: string): string => loadRulesIn(withoutTags(included(name)), 'scss').join(' ')
  return withoutTags(text.replace(FRONT_MATTER, emptied).replace(LIQUID_INCLUDE, loadsOf))
}

function withoutTags(text: string): string {
  return text
    .replace(LIQUID_COMMENT, emptied)
    .replace(WITH_DEFAULT, (_, double, single, bare) => double ?? single ?? bare)
    .replace(LINE_WITH_TAG, emptied)
}

function emptied(text: string): string {
  return text.replace(/[^\n]/g, '')
}
