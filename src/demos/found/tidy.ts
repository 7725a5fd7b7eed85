import { dedent } from '../../read/comments/block.ts'

/** The tags of Liquid, Nunjucks, Twig, Handlebars, ERB, PHP, Razor and template literals, and JSX's attributes. */
const TEMPLATE_SYNTAX = /\{\{|\{%|\{#|<%|<\?(?!xml)|\$\{|\{\$\w|<[a-z][^<>"']*\s[\w-]+=\{|@@include|\[modifier class\]/i
/** Code in these has braces of its own. */
const CODE_ELEMENT = /<(script|style|code)\b[^>]*>[^<]*/gi
const LONGEST_DESCRIPTION = 300

export function hasTemplateSyntax(text: string): boolean {
  return TEMPLATE_SYNTAX.test(text) && TEMPLATE_SYNTAX.test(text.replace(CODE_ELEMENT, ''))
}

/** The same for two pieces of markup that differ only in how they are laid out. */
export function repeatKey(html: string): string {
  return html.replace(/\s+/g, '')
}

/** Without the indentation of the place that it was taken from. Inside `<pre>` and `<textarea>`, that is content. */
export function tidyMarkup(html: string): string {
  if (/<(pre|textarea)\b/i.test(html)) return html.trim()
  const [first = '', ...rest] = html
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n')
  const lines =
    /^\s/.test(first) || !rest.at(-1)?.trimStart().startsWith('<') ? dedent([first, ...rest]) : [first, ...dedent(rest)]
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

/** Links and images lead to the project's own docs, which the site does not have. */
function withoutLinks(markdown: string): string {
  return markdown
    .replace(/!\[[^\]]*\]\([^)]*\)|\{[#:][^}]*\}/g, '')
    .replace(/\[([^\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/g, '$1')
    .replace(/(`[^`]*`)|<\/?(?:a|img|span|br|small)\b[^<>]*>/gi, '$1')
    .replace(/\s+/g, ' ')
    .trim()
}

/** The title after a heading. One that only announces the code leaves the title that stood before it. */
export function titleAfter(heading: string | undefined, before: string | undefined): string | undefined {
  return heading === undefined || /^\W*(code|html|markup|source( code)?|snippet)\W*$/i.test(heading) ? before : heading
}

export function tidyTitle(title: string | undefined): string | undefined {
  const text = withoutLinks(title ?? '').replace(/`|\*\*|^# ?| ?[#¶]$/g, '')
  if (!text || hasTemplateSyntax(text)) return undefined
  return /^\p{Ll}+( |$)/u.test(text) ? text.replace(/^./u, (first) => first.toUpperCase()) : text
}

/** A long paragraph is cut to the sentence that leads into the example, or else to its first. */
export function tidyDescription(paragraph: string | undefined): string | undefined {
  const text = withoutLinks(paragraph ?? '')
  if (!text || hasTemplateSyntax(text)) return undefined
  if (text.length <= LONGEST_DESCRIPTION) return text
  const sentences = text.split(/(?<=[.!?]) (?=\p{Lu})/u)
  return text.endsWith(':') ? sentences.at(-1) : sentences[0]
}
