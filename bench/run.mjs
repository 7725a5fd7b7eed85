import { execSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { cli, measureBuilds } from './builds.mjs'
import { measureGrowth } from './growth.mjs'
import { copyOf, corpus, libraries, peer, repo } from './libraries.mjs'
import { measureSaves } from './saves.mjs'

const PARTS = ['builds', 'herman', 'saves', 'growth']

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: PARTS.join() },
    library: { type: 'string', default: Object.keys(libraries).join() },
  },
})
const parts = values.only.split(',')
const names = values.library.split(',')
const settings = { runs: Number(values.runs), herman: parts.includes('herman') }
if (!(settings.runs >= 1) || parts.some((part) => !PARTS.includes(part)) || names.some((name) => !libraries[name])) {
  console.error(`Usage: npm run bench -- [--runs N] [--only ${PARTS}] [--library ${Object.keys(libraries)}]`)
  process.exit(2)
}

const duration = (ms) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`)
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const yesOrNo = (met) => (met ? 'yes' : '**no**')

function printHeading(title) {
  console.log(`\n### ${title}\n\n| Measure | Sassfolio | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|`)
}

/** The target is at most `ratio` times the other's time, plus `extraMs`. */
function printRatio(measure, ms, [otherName, otherMs], ratio, extraMs = 0) {
  const target = `at most ${ratio}×${extraMs ? ` + ${extraMs} ms` : ''}`
  const met = yesOrNo(ms <= ratio * otherMs + extraMs)
  printRow(measure, duration(ms), `${otherName}: ${duration(otherMs)}`, `${(ms / otherMs).toFixed(2)}×`, target, met)
}

function printBuilds({ cold, edited, unchanged, sassdoc, sass, herman }) {
  const baseline = ['SassDoc + Sass', sassdoc.ms + sass.ms]
  printRatio('Cold build', cold.ms, baseline, 2)
  if (herman) printRatio('Cold build', cold.ms, ['Herman', herman.ms], 0.33)
  printRatio('Build after one file changed', edited.ms, baseline, 1)
  printRatio('Build with nothing changed', unchanged.ms, ['Cold build', cold.ms], 0.25)
  printRow('Peak memory', `${Math.round(cold.megabytes)} MB`, '', '', 'under 700 MB', yesOrNo(cold.megabytes < 700))
}

function printSaves({ restyleMs, compileMs, commentMs, markdownMs }, { cold }) {
  printRatio('Save of a style', restyleMs, ['Warm Sass', compileMs], 1.5, 50)
  printRatio('Save of a comment', commentMs, ['Cold build', cold.ms], 0.1)
  printRatio('Save of Markdown', markdownMs, ['Cold build', cold.ms], 0.1)
}

function printGrowth({ files, tenfoldFiles, markup, tenfoldMarkup }) {
  printRatio('2,000 files', tenfoldFiles.ms, ['200', files.ms], 12)
  printRatio('6,000 pieces of markup', tenfoldMarkup.ms, ['600', markup.ms], 12)
}

const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] })
if (!existsSync(cli)) run('npm run build', repo)
if (!existsSync(corpus)) run('npm ci --ignore-scripts', path.dirname(corpus))
if (!existsSync(peer('sassdoc'))) run('npm ci --ignore-scripts', import.meta.dirname)

const machine = `${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`
console.log(`${machine}. Medians of ${settings.runs} runs. Load at the start: ${loadavg()[0].toFixed(1)}.`)

const workspace = mkdtempSync(path.join(tmpdir(), 'sassfolio-bench-'))
try {
  // The saves are measured against the cold build, so they need the builds too.
  for (const name of parts.some((part) => part !== 'growth') ? names : []) {
    const library = libraries[name]
    const folder = copyOf(library, workspace)
    printHeading(library.title)
    const builds = await measureBuilds(library, folder, settings)
    printBuilds(builds)
    if (parts.includes('saves')) printSaves(await measureSaves(library, folder, settings), builds)
  }
  if (parts.includes('growth')) {
    printHeading('Ten times the input')
    printGrowth(await measureGrowth(workspace, settings.runs))
  }
} finally {
  rmSync(workspace, { recursive: true, force: true })
}
