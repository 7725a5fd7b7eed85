import type { Item } from '../model/item.ts'
import { isAtRule, isCallable, type Statement } from '../sass/statement.ts'
import { written } from '../sass/term.ts'
import { slug } from '../support/names.ts'
import { splitHeading, splitTitle, trimmed } from './comments/prose.ts'
import type { Origin } from './declaration.ts'
import type { Documentation } from './dialects/documentation.ts'

/** The statement that a note is about, and the selector of the rule around it. */
export interface Subject {
  statement: Statement
  selector?: string
}

const MAX_NAME_LENGTH = 80
/** These say where a comment belongs and whose it is, which alone is nothing to read. */
const BOOKKEEPING_TAGS = ['authors', 'since']

/** A `///` comment that documents no member and no selector, as an item. One with nothing to read makes none. */
export function noteOf(
  documentation: Documentation,
  line: number,
  subject: Subject | undefined,
  { file, source }: Origin,
): { item: Item; documentation: Documentation } | undefined {
  if (!documentation.description && !hasDetails(documentation)) return undefined
  const value = subject && headOf(subject, source.text)
  const titled = documentation.title ? documentation : { ...documentation, ...withTitle(documentation, value) }
  const name = titled.title ?? value ?? 'Note'
  const first = subject ? source.lineAt(subject.statement.start) : line
  const endLine = subject ? source.lineAt(subject.statement.end - 1) : line
  const id = `${file}#note:${slug(name)}`
  return {
    item: { id, kind: 'rule', name, file, line: first, endLine, access: 'public', isNote: true, value },
    documentation: titled,
  }
}

/** Whether a comment has more to show than a description. */
export function hasDetails({ examples, title, tags = {} }: Documentation): boolean {
  const hasTags = Object.entries(tags).some(([tag, value]) => value !== undefined && !BOOKKEEPING_TAGS.includes(tag))
  return hasTags || title !== undefined || Boolean(examples?.length)
}

/** Its first line, where that is a Markdown heading, or a title that stands alone above no code. */
function withTitle({ description = '' }: Documentation, code?: string): Pick<Documentation, 'title' | 'description'> {
  const heading = splitHeading(description)
  if (heading.title) return { title: heading.title, description: heading.text || undefined }
  const lines = description.split('\n')
  const title = code || lines[1] ? undefined : splitTitle(lines).title
  return title ? { title, description: trimmed(lines.slice(1)).join('\n') || undefined } : {}
}

/** `@media print`, `@font-face Harbour`, or `.card { gap: 0 }` for a statement inside a rule. */
function headOf({ statement, selector }: Subject, text: string): string {
  const { type, name, terms, children } = statement
  const keyword = type === 'at-rule' ? `@${name}` : type === 'variable' ? `$${name}:` : ''
  const family = children.find((child) => isAtRule(statement, 'font-face') && child.terms[0]?.text === 'font-family')
  const code = family ? written(family.terms.slice(2), text).replace(/["']/g, '') : written(terms, text)
  const head = `${keyword} ${code}`.replace(/\s+/g, ' ').trim()
  const short = head.length > MAX_NAME_LENGTH ? `${head.slice(0, MAX_NAME_LENGTH)}…` : head
  return selector && !isCallable(statement) ? `${selector} { ${short} }` : short
}
