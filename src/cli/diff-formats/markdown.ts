import { type FoldedChange, foldChanges, messageParts } from '../../diff/fold.ts'
import type { AffectedUse, Diff } from '../../model/diff.ts'
import { groupBy } from '../../support/group-by.ts'
import { PAGE_LABELS } from '../../support/labels/pages.ts'
import { codeSpan } from '../../support/markdown.ts'
import { someOf } from '../../support/plural.ts'
import { partsToMarkdown } from '../../theme/markdown/changes.ts'
import { codeBlock, paragraphs, text } from '../../theme/markdown/markdown.ts'
import { summaryLine, usageLine } from './summary.ts'

const MAX_FOLLOWERS = 8

const sentence = (message: string): string => partsToMarkdown(messageParts(message))

function item({ change, followers }: FoldedChange, verbose: boolean): string {
  const labels = [...new Set(followers.map(({ label }) => codeSpan(label)))]
  const short = labels.length > 0 ? [`Also changes ${someOf(labels, MAX_FOLLOWERS)}.`] : []
  const below = verbose ? followers.map(({ message }) => sentence(message)) : short
  return [`- ${sentence(change.message)}`, ...below.map((line) => `  - ${line}`)].join('\n')
}

/** Of what is new, the names say all. */
function listOf(folded: FoldedChange[], verbose: boolean): string {
  const isNew = ({ change }: FoldedChange): boolean => change.change === 'added' && !verbose
  const added = folded.filter(isNew).map(({ change }) => codeSpan(change.label))
  const others = folded.filter((each) => !isNew(each)).map((each) => item(each, verbose))
  return [...others, ...(added.length > 0 ? [`- New: ${added.join(', ')}.`] : [])].join('\n')
}

function useBlock({ file, line, message, frame }: AffectedUse): string {
  return paragraphs(
    `${codeSpan(`${file}:${line}`)}: ${sentence(message)}`,
    codeBlock({ language: 'text', text: frame }),
  )
}

/** Release notes. Their headings start at level 3, to go under the heading of a version. */
export function markdownReport(diff: Diff, verbose: boolean): string {
  const { changes, uses, diagnostics } = diff
  const sections = [...foldChanges(changes)].flatMap(([impact, folded]) => [
    `### ${PAGE_LABELS[`changes.${impact}`]}`,
    ...[...groupBy(folded, ({ change }) => change.kind)].flatMap(([kind, alike]) => [
      `#### ${PAGE_LABELS[`changes.${kind}`]}`,
      listOf(alike, verbose),
    ]),
  ])
  const warnings = diagnostics.filter(({ severity }) => severity !== 'info').map(({ message }) => `> ${text(message)}`)
  const usage = uses ? ['### In your Sass', usageLine(uses), ...uses.map(useBlock)] : []
  return `${paragraphs(text(summaryLine(diff)), ...warnings, ...usage, ...sections)}\n`
}
