import { execSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { cli, measureBuilds, measureGrowth } from './builds.mjs'
import { copyOf, installed, libraries, tenfold } from './libraries.mjs'
import { measureSaves } from './saves.mjs'

const PARTS = ['builds', 'herman', 'saves', 'growth']

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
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

const ms = (value) => `${Math.round(value)} ms`
const mb = (value) => `${Math.round(value)} MB`
const times = (ratio) => `${ratio.toFixed(2)}×`

function row(measure, ours, against, ratio, target, met) {
  console.log(`| ${[measure, ours, against, ratio && times(ratio), target, met ? 'yes' : '**no**'].join(' | ')} |`)
}

function heading(title) {
  console.log(`\n### ${title}\n\n| Measure | Sassfolio | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|`)
}

function buildRows({ cold, unchanged, sassdoc, herman }) {
  const peer = (name, result) => `${name}: ${ms(result.ms)}, ${mb(result.megabytes)}`
  row('Cold build', ms(cold.ms), peer('SassDoc', sassdoc), cold.ms / sassdoc.ms, 'at most 1×', cold.ms <= sassdoc.ms)
  if (herman) {
    row(
      'Cold build',
      ms(cold.ms),
      peer('Herman', herman),
      cold.ms / herman.ms,
      'at most 0.2×',
      cold.ms * 5 <= herman.ms,
    )
  }
  const share = unchanged.ms / cold.ms
  row('Rebuild, nothing changed', ms(unchanged.ms), `Cold: ${ms(cold.ms)}`, share, 'at most 0.25×', share <= 0.25)
  row('Peak memory, with children', mb(cold.megabytes), '', '', 'under 500 MB', cold.megabytes < 500)
}

function saveRows({ restyleMs, compileMs, commentMs, markdownMs }) {
  const met = restyleMs <= 1.5 * compileMs + 50
  row(
    'Save to restyled demo',
    ms(restyleMs),
    `Warm Sass: ${ms(compileMs)}`,
    restyleMs / compileMs,
    'at most 1.5× + 50 ms',
    met,
  )
  row('Save of a comment to page', ms(commentMs), '', '', 'under 200 ms', commentMs < 200)
  row('Save of Markdown to page', ms(markdownMs), '', '', 'under 200 ms', markdownMs < 200)
}

function growthRows({ one, ten }) {
  row('Cold build', ms(ten.ms), `One: ${ms(one.ms)}`, ten.ms / one.ms, 'at most 12×', ten.ms <= 12 * one.ms)
  const ratio = ten.megabytes / one.megabytes
  row('Peak memory', mb(ten.megabytes), `One: ${mb(one.megabytes)}`, ratio, 'at most 10×', ratio <= 10)
}

if (!existsSync(cli)) execSync('npm run build', { cwd: path.dirname(import.meta.dirname), stdio: ['ignore', 2, 2] })
if (!existsSync(installed('sassdoc')))
  execSync('npm ci --ignore-scripts', { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] })

const machine = `${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`
console.log(`${machine}. Medians of ${settings.runs} runs. Load at the start: ${loadavg()[0].toFixed(1)}.`)

const workspace = mkdtempSync(path.join(tmpdir(), 'sassfolio-bench-'))
try {
  const builds = parts.includes('builds') || settings.herman
  for (const name of builds || parts.includes('saves') ? names : []) {
    const library = libraries[name]
    const folder = copyOf(library, workspace)
    heading(library.title)
    if (builds) buildRows(await measureBuilds(library, folder, settings))
    if (parts.includes('saves')) saveRows(await measureSaves(library, folder, settings))
  }
  if (parts.includes('growth')) {
    const folder = path.join(workspace, 'growth')
    heading('Ten times GOV.UK Frontend')
    growthRows(await measureGrowth(copyOf(libraries.govuk, folder), tenfold(folder), settings))
  }
} finally {
  rmSync(workspace, { recursive: true, force: true })
}
