import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { installed, libraries } from './libraries.mjs'
import { compare } from './measure.mjs'

export const cli = path.join(import.meta.dirname, '../dist/cli.js')

/** A tool that skips its work would win, so each run must leave a site where there was none. */
function intoEmptyFolder(cwd, out, args) {
  return {
    cwd,
    args,
    before: () => rmSync(path.join(cwd, out), { recursive: true, force: true }),
    expect(output) {
      if (!existsSync(path.join(cwd, out, 'index.html'))) throw new Error(`No site in ${out}:\n${output}`)
    },
  }
}

function coldBuild(cwd, src) {
  const command = intoEmptyFolder(cwd, 'cold', [cli, 'build', src, '--out', 'cold', '--no-cache'])
  return {
    ...command,
    expect(output) {
      command.expect(output)
      const compiled = readdirSync(path.join(cwd, 'cold/assets')).some((name) => name.startsWith('library.'))
      if (!compiled || !existsSync(path.join(cwd, 'cold/full-text')))
        throw new Error(`The site lacks a part:\n${output}`)
    },
  }
}

function sassdoc(cwd, src, name, config) {
  const file = `${name}.json`
  writeFileSync(path.join(cwd, file), JSON.stringify(config))
  return intoEmptyFolder(cwd, name, [
    installed('sassdoc/bin/sassdoc'),
    src,
    '-c',
    file,
    '-d',
    name,
    '--no-update-notifier',
  ])
}

/** Whole builds of one library by each tool. */
export function measureBuilds({ src, use }, cwd, { runs, herman }) {
  const hermanConfig = {
    theme: installed('sassdoc-theme-herman'),
    herman: { sass: { use: [{ file: `${src}/${use}`, namespace: '*' }], sassOptions: { loadPaths: [cwd] } } },
  }
  return compare(
    {
      cold: coldBuild(cwd, src),
      // Its first run, which is not timed, does the build that the others find nothing to add to.
      unchanged: { cwd, args: [cli, 'build', src, '--out', 'warm'] },
      sassdoc: sassdoc(cwd, src, 'default-theme', {}),
      ...(herman && { herman: { ...sassdoc(cwd, src, 'herman-theme', hermanConfig), mostRuns: 3 } }),
    },
    runs,
  )
}

export function measureGrowth(govuk, tenfold, { runs }) {
  return compare({ one: coldBuild(govuk, libraries.govuk.src), ten: coldBuild(tenfold, 'scss') }, Math.min(runs, 3))
}
