import { version } from '../../node_modules/sass/package.json'
import type { Diagnostic } from '../model/diagnostic.ts'

const release = (of: string): string => of.split('.', 2).join('.')

/** The editor runs the Sass that Sassfolio was built with. `sass` names the build's own: `sass-embedded 1.80.0`. */
export function editorSassNote(sass: string): Diagnostic[] {
  if (release(sass.split(' ')[1] ?? '') === release(version)) return []
  return [
    {
      code: 'editor-sass-differs',
      severity: 'info',
      message: `The site is compiled with ${sass}, but its editor runs Sass ${version}, so an edit may give other CSS.`,
      remedy: 'If that matters, set `playground: false`.',
    },
  ]
}
