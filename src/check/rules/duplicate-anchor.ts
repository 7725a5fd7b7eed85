import type { Anchor } from '../../model/library.ts'
import type { RuleContext } from '../context.ts'
import type { Finding } from '../rule.ts'

export function* duplicateAnchor({ evaluation }: RuleContext): Iterable<Finding> {
  const topLevel = new Map<string, Anchor>()
  let children = new Map<string, Anchor>()
  let parent: Anchor | undefined
  for (const anchor of evaluation.library.anchors) {
    const { title, level, file, line } = anchor
    if (level === 1) [parent, children] = [anchor, new Map()]
    const siblings = level === 1 ? topLevel : children
    const first = siblings.get(title)
    if (!first) siblings.set(title, anchor)
    else {
      const under = level === 2 && parent ? ` under "${parent.title}"` : ''
      yield {
        message: `The anchor "${title}"${under} has the title of the one at ${first.file}:${first.line}.`,
        remedy: 'Give each its own title, so that a search of the stylesheet finds the right one.',
        file,
        line,
      }
    }
  }
}
