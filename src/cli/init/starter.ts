import { existsSync, readdirSync, statSync } from 'node:fs'
import path from 'node:path'
import component from '../../../components-scss/blocks/_notices.scss?raw'
import colors from '../../../components-scss/core/_colors.scss?raw'
import effects from '../../../components-scss/core/_effects.scss?raw'
import coreIndex from '../../../components-scss/core/_index.scss?raw'
import tokens from '../../../components-scss/core/_tokens.scss?raw'
import page from '../../../content/blocks/notices.md?raw'
import { usageError } from '../flags.ts'

const SASS: Record<string, string> = {
  '_index.scss': "@forward 'core';\n@forward 'blocks/notices';\n",
  'blocks/_notices.scss': component,
  'core/_colors.scss': colors,
  'core/_effects.scss': effects,
  'core/_index.scss': coreIndex,
  'core/_tokens.scss': tokens,
}

/** Our Notices with its page, by absolute path. Beside other Sass it gets a folder of its own. */
export function starter([src = '']: string[], content: string): { files: Record<string, string>; folder: string } {
  if (existsSync(src) ? !statSync(src).isDirectory() : /[*?{[]/.test(src)) {
    throw usageError('--starter needs a source that is a folder.', 'Name one, as in `sassfolio init scss --starter`.')
  }
  const isEmpty = !existsSync(src) || readdirSync(src).length === 0
  const isStarter = Object.keys(SASS).every((name) => existsSync(path.join(src, name)))
  const folder = isEmpty || isStarter ? '' : 'starter'
  const sass = Object.entries(SASS).map(([name, text]) => [path.join(src, folder, name), text])
  return { folder, files: { ...Object.fromEntries(sass), [path.join(content, folder, 'blocks/notices.md')]: page } }
}
