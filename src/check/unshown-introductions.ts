import type { Diagnostic } from '../model/diagnostic.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { unshownComment } from '../support/unshown-comment.ts'

/** Reports the `///` comments that describe a file or a group which has no page. */
export function unshownIntroductions({ files }: Reading, { sections, fileUrls }: Outline): Diagnostic[] {
  const pages = sections.flatMap((section) => [section, ...section.components])
  const shown = new Set(pages.flatMap(({ description = '' }) => paragraphsOf(description)))
  return files
    .filter(({ role }) => role === 'library')
    .flatMap(({ path, introductions = [] }) =>
      introductions
        .filter(({ text, group }) => (group ? !paragraphsOf(text).every((part) => shown.has(part)) : !fileUrls[path]))
        .map(({ line }) =>
          unshownComment(
            { file: path, line },
            'what it describes has no page of its own',
            'Move the text to a Markdown file in the content folder, or start it with `//` if it is not for readers.',
          ),
        ),
    )
}

function paragraphsOf(markdown: string): string[] {
  return markdown.split('\n\n').map((paragraph) => paragraph.trim())
}
