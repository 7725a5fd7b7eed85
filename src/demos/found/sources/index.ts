import type { DemoSource } from '../../../model/demo.ts'
import type { OwnSourceContext } from '../context.ts'
import { fixtures } from './fixtures.ts'
import { highlightBlocks } from './highlight-blocks.ts'
import { htmlFiles } from './html-files.ts'
import { markdownFences } from './markdown-fences.ts'
import { sassComments } from './sass-comments.ts'
import { templateBlocks } from './template-blocks.ts'
import { templates } from './templates.ts'

/** Each file is given to every source that lists its extension. */
export const DEMO_SOURCES: DemoSource<OwnSourceContext>[] = [
  markdownFences,
  highlightBlocks,
  fixtures,
  htmlFiles,
  sassComments,
  templateBlocks,
  templates,
]

/** What these find follows from the file alone, and they are slow on large files, so it is cached. */
export const CACHED_SOURCES = new Set<DemoSource<OwnSourceContext>>([markdownFences, highlightBlocks])
