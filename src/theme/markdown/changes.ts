import type { ChangeGroup, ChangesBody, ChangeView } from '../../model/changes-page.ts'
import { codeSpan } from '../../support/markdown.ts'
import { link, list, paragraphs, text } from './markdown.ts'

/** A message whose parts are words and code. */
export function partsToMarkdown(parts: ChangeView['parts']): string {
  return parts.map((part) => link(part, part.isCode ? codeSpan : text)).join('')
}

function groupMarkdown({ heading, names, changes, omitted }: ChangeGroup): string {
  const items = changes.map(({ parts, followers }) =>
    [partsToMarkdown(parts), ...followers.map((follower) => `  - ${partsToMarkdown(follower.parts)}`)].join('\n'),
  )
  if (names) items.unshift(`${text(names.label)}: ${names.links.map((name) => link(name, codeSpan)).join(', ')}`)
  if (omitted > 0) items.push(`and ${omitted} more`)
  return paragraphs(`### ${text(heading.text)}`, list(items))
}

export function changesMarkdown({ notes, sections }: ChangesBody): string {
  return paragraphs(
    ...notes.map(text),
    ...sections.flatMap(({ heading, lead, groups }) => [
      `## ${text(heading.text)}`,
      text(lead),
      ...groups.map(groupMarkdown),
    ]),
  )
}
