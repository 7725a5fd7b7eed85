import type { Item, Tags } from '../../model/item.ts'
import type { Paragraph } from './kss-paragraphs.ts'

interface Entry {
  name: string
  description: string
  line: number
}

const SEPARATOR = /\s[-–—]\s/
const QUALIFIED_SELECTOR = /^(?:[.:[]|[a-z][a-z\d-]*[.:[][\w:-]{2}|[a-z][a-z\d-]* [.:[>])/
const ELEMENT_SELECTOR = /^[a-z#&][\w.:#-]*(?: [a-z][\w-]*)?$/
const SIGIL_PARAM = /^[$@][^\s=]+(?:\s*=.*)?$/
const BARE_PARAM = /^[a-z_][\w-]*(?:\s*=.*)?$/
const COLOR = /^(?:(\S+?)\s*:\s*)?([a-z]+|#[\da-f]{3,8}|[\w-]+\(.*?\)|\$[\w-]+)(?:\s*-\s+(.*))?$/i

/** The `name - description` lines of a paragraph. A line without the dash continues the description above it. */
function entriesOf({ lines, line }: Paragraph): Entry[] {
  const entries: Entry[] = []
  for (const [index, text] of lines.entries()) {
    const dash = text.search(SEPARATOR)
    const last = entries.at(-1)
    const name = text.slice(0, dash).trim()
    const isName = [QUALIFIED_SELECTOR, ELEMENT_SELECTOR, SIGIL_PARAM, BARE_PARAM].some((form) => form.test(name))
    if (dash > 0 && isName) entries.push({ name, description: text.slice(dash + 3).trim(), line: line + index })
    else if (last) last.description += ` ${text.trim()}`
    else break
  }
  return entries
}

/**
 * The modifiers or parameters that a paragraph lists, if it is such a list. A plain word before the dash could as
 * well begin a sentence, so it counts only in the last paragraph, where KSS expects the list.
 */
export function listOf(
  paragraph: Paragraph,
  { isLast, hasMarkup }: { isLast: boolean; hasMarkup: boolean },
): { modifiers?: Item['modifiers']; params?: Tags['params'] } | undefined {
  const entries = entriesOf(paragraph)
  const first = entries[0]?.name ?? ''
  if (SIGIL_PARAM.test(first) || (isLast && !hasMarkup && BARE_PARAM.test(first))) {
    return { params: entries.map(paramOf) }
  }
  if (QUALIFIED_SELECTOR.test(first) || (isLast && hasMarkup && ELEMENT_SELECTOR.test(first))) {
    return { modifiers: entries.map(({ name, description }) => ({ name, description })) }
  }
  return undefined
}

function paramOf({ name: written, description, line }: Entry): NonNullable<Tags['params']>[number] {
  const [name = '', ...value] = written.replace(/^[$@]/, '').split('=')
  return { name: name.trim(), default: value.join('=').trim() || undefined, description, line }
}

/** The `name: value - description` lines under `Colors:`, and the lines that name no colour. */
export function colorsOf({ lines }: Paragraph): { colors: NonNullable<Item['colors']>; others: string[] } {
  const colors: NonNullable<Item['colors']> = []
  const others: string[] = []
  for (const text of lines.map((each) => each.trim()).filter(Boolean)) {
    const [, name, value, description] = COLOR.exec(text) ?? []
    if (value) colors.push({ name, value, description })
    else others.push(text)
  }
  return { colors, others }
}
