const FRONT_MATTER = /^---[ \t]*\r?\n(?:[\s\S]*?\n)??---[ \t]*(?=\r?\n|$)/
const HUGO_PARAMETER = /\{\{[^}]*(?:\.Site\.|site\.Params|\.Param\b)/
const LIQUID_COMMENT = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/g
const WITH_DEFAULT = /\{\{[^}]*?\bdefault:?\s+(?:"([^"]*)"|'([^']*)'|([^\s|}]+))[^}]*\}\}/g
const LINE_WITH_TAG = /^.*(?:\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}).*$/gm

export function hasFrontMatter(text: string): boolean {
  return FRONT_MATTER.test(text)
}

/**
 * The Sass of a file that Jekyll or Hugo runs as a template first. A value with a default becomes that default, and a
 * line with any other tag is left empty. Lines keep their numbers.
 */
export function withoutTemplate(text: string): string {
  if (!hasFrontMatter(text) && !HUGO_PARAMETER.test(text)) return text
  const emptied = (part: string): string => part.replace(/[^\n]/g, '')
  return text
    .replace(FRONT_MATTER, emptied)
    .replace(LIQUID_COMMENT, emptied)
    .replace(WITH_DEFAULT, (_, double, single, bare) => double ?? single ?? bare)
    .replace(LINE_WITH_TAG, emptied)
}
