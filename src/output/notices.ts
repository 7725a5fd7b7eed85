import own from '../../LICENSE?raw'
import pagefind from '../../node_modules/pagefind/LICENSE/LICENSE?raw'
import type { SiteFile } from '../model/site-file.ts'

const SECTIONS = [
  'The notices below are for the code that runs this site. They do not cover the library that it documents.',
  `Sassfolio: the site's own styles and scripts\n\n${own.trim()}`,
  `Pagefind: full-text search\n\n${pagefind.trim()}`,
  'A script that holds code of another package has that notice at its end, or names a file beside it that does.',
]

export const noticesFile: SiteFile = { path: 'licenses.txt', content: () => `${SECTIONS.join('\n\n\n')}\n` }
