import { diff } from '../../src/api/index.ts'
import { project } from '../helpers/project.ts'

export const under = (folder, files) =>
  Object.fromEntries(
    Object.entries(typeof files === 'string' ? { '_index.scss': files } : files).map(([name, text]) => [
      `${folder}/${name}`,
      text,
    ]),
  )

/** Compares two libraries, each given as its files or as the text of its only one. `app` is the Sass that uses them. */
export function compared(before, after, app?) {
  const cwd = project({ ...under('old', before), ...under('new', after), ...under('app', app ?? {}) })
  return diff({ cwd, from: 'old', to: 'new', usage: app && 'app' })
}

/** Each change as `impact change label`. */
export const outline = ({ changes }) => changes.map(({ impact, change, label }) => `${impact} ${change} ${label}`)
