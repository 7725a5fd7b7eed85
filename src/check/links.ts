import path from 'node:path'
import type { Finding } from './rule.ts'
import type { Subject } from './subject.ts'
import { didYouMean, nearest } from './suggest.ts'

/** Links from one Markdown file to another that is not there. */
export function* brokenLinks({ passages, reading, sources }: Subject): Iterable<Finding> {
  const files = reading.content.map((page) => page.file)
  for (const { links, page, file, first, last } of passages) {
    for (const link of links) {
      const [target = ''] = link.split('#')
      if (!page || !/^[^:]*\.md$/.test(target)) continue
      const folder = path.posix.dirname(file)
      if (files.includes(path.posix.join(folder, target))) continue
      const near = nearest(path.posix.join(folder, target), files)
      yield {
        message: `The link to ${link} leads nowhere.`,
        remedy: didYouMean(near && path.posix.relative(folder, near), 'Mend or remove it.'),
        file,
        line: sources.find(file, link, first, last),
        at: link,
      }
    }
  }
}
