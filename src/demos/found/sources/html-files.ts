import type { DemoSource } from '../../../model/demo.ts'
import { splitFrontMatter } from './front-matter.ts'

/** A fragment or a whole page. Pages are cut into components later, once their classes are looked up. */
export const htmlFiles: DemoSource = {
  name: 'html-files',
  extensions: ['.html', '.htm'],
  read({ text }) {
    const { body, title, hidden } = splitFrontMatter(text)
    return [{ html: body, title, hidden }]
  },
}
