import type { Change } from '../model/diff.ts'
import type { Item } from '../model/item.ts'
import { entryName, writtenName } from '../support/names.ts'
import { withShortColors } from './same-value.ts'

/** What a change is about. */
export type Subject = Pick<Change, 'kind' | 'name' | 'label' | 'item' | 'path' | 'file' | 'line'>

const MAX_VALUE_LENGTH = 70

export function labelOf({ kind, name }: Pick<Item, 'kind' | 'name'>): string {
  return kind === 'function' ? `${name}()` : writtenName(kind, name)
}

export function memberSubject(item: Item): Subject {
  const { id, kind, name, file, line } = item
  return { kind: kind === 'rule' ? 'class' : kind, name, label: labelOf(item), item: id, file, line }
}

export function entrySubject({ id, name, file, line }: Item, path: string[], entryLine = line): Subject {
  const label = entryName(name, path)
  return { kind: 'entry', name: [name, ...path].join('.'), label, item: id, path, file, line: entryLine }
}

/** Code in a message, on one line. */
export function code(text: string): string {
  return `\`${text.replace(/\s+/g, ' ').replaceAll('`', "'")}\``
}

/** A value in a message. The change itself holds all of it. */
function shortCode(value: string): string {
  const line = value.replace(/\s+/g, ' ')
  return code(line.length > MAX_VALUE_LENGTH ? `${line.slice(0, MAX_VALUE_LENGTH - 1)}…` : line)
}

/** How a sentence begins. A mixin and a module have no sign that tells what they are. */
export function named({ kind, label }: Pick<Subject, 'kind' | 'label'>): string {
  return kind === 'mixin' || kind === 'module' ? `The ${kind} ${code(label)}` : code(label)
}

/** Says from what to what a value changes. Of two long values, the part where they begin to differ is shown. */
export function fromTo(oldValue: string, newValue: string): string {
  const [before, after] = [withShortColors(oldValue), withShortColors(newValue)]
  let same = 0
  while (same < before.length && before[same] === after[same]) same++
  const start = same > MAX_VALUE_LENGTH - 20 ? same - 20 : 0
  const shown = (value: string): string => shortCode(start > 0 ? `…${value.slice(start)}` : value)
  return `from ${shown(before)} to ${shown(after)}`
}

export function addition(subject: Subject, after?: string): Change {
  return { ...subject, change: 'added', impact: 'compatible', message: `${named(subject)} is new.`, after }
}

export function removal(subject: Subject, before?: string): Change {
  return { ...subject, change: 'removed', impact: 'breaking', message: `${named(subject)} is removed.`, before }
}

export function rename(from: Subject, to: Subject): Change {
  const message = `${named(from)} is removed, and probably renamed to ${code(to.label)}.`
  const names = { name: from.name, label: from.label, before: from.name, after: to.name, successor: to.label }
  return { ...to, ...names, change: 'renamed', impact: 'breaking', message }
}

/** Only the first paragraph of the reason goes into the message. */
export function deprecation(subject: Subject, reason: string): Change {
  const [paragraph = ''] = reason.trim().split(/\n\s*\n/, 1)
  const summary = paragraph.replace(/\s+/g, ' ').replace(/\.$/, '')
  const separator = /^(in|since|as of|from) /.test(summary) ? ' ' : ': '
  const message = `${named(subject)} is deprecated${summary && separator}${summary}.`
  return { ...subject, change: 'deprecated', impact: 'compatible', message }
}

/** Makes a change follow from another, or from what that one follows from. */
export function following(change: Change, cause: Change | undefined): Change {
  return cause ? { ...change, cause: cause.cause ?? cause.label } : change
}
