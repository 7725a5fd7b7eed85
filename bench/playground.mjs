// The time from an edit to the paint of a demo, in Chromium. Run `npm run build` first.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { cpus, tmpdir } from 'node:os'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { findChromium } from '../scripts/find-chromium.mjs'
import { repo } from './libraries.mjs'
import { median } from './measure.mjs'

const RUNS = Number(process.argv[2] ?? 9)
const WARM_UPS = 3
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

const summary = (times) =>
  `${Math.round(median(times))} ms (${Math.round(Math.min(...times))} to ${Math.round(Math.max(...times))})`
const colour = (run) => `#${(0x204080 + run * 0x030201).toString(16)}`

/** Runs in the page. A frame says `painted` when it has laid out the new CSS, which the next animation frame shows. */
function timeEdit([name, value]) {
  const field = [...document.querySelectorAll('.sf-value')].find((each) => each.ariaLabel === name)
  const frame = document.querySelector('.sf-panel iframe')
  return new Promise((resolve) => {
    const start = performance.now()
    const finish = () => requestAnimationFrame(() => resolve(performance.now() - start))
    if (frame)
      addEventListener(
        'message',
        ({ source, data }) => source === frame.contentWindow && data.type === 'painted' && finish(),
      )
    else new MutationObserver(finish).observe(document.querySelector('[data-paste]'), { childList: true })
    field.value = value
    field.dispatchEvent(new Event('input'))
  })
}

/** Runs in a worker: the site's Sass on the library's files, with none of the playground's code. */
async function bareWorker({ data: { runtime, sources, value } }) {
  if (!self.bare) {
    importScripts(runtime)
    const sass = {}
    self._cliPkgExports.pop().load({ immutable: Immutable }, sass)
    const { files, entries } = await (await fetch(sources)).json()
    self.bare = { sass, entry: entries[0].file, texts: new Map(files.map((file) => [`bare:/${file.path}`, file.text])) }
  }
  const { sass, entry, texts } = self.bare
  const importer = {
    canonicalize(url) {
      const found = [url, `${url}.scss`, url.replace(/[^/]*$/, '_$&.scss')].find((each) => texts.has(each))
      return found ? new URL(found) : null
    },
    load: (url) => ({ contents: texts.get(url.href), syntax: 'scss' }),
  }
  const start = performance.now()
  sass.compileString(`$primary: ${value}; @import "bare:/${entry}";`, {
    importers: [importer],
    logger: sass.Logger.silent,
  })
  postMessage(performance.now() - start)
}

function timeBareCompile([code, value]) {
  const { runtime, sources } = document.querySelector('script[data-runtime]').dataset
  const urlOf = (file) => new URL(document.documentElement.dataset.root + file, location.href).href
  window.bare ??= new Worker(URL.createObjectURL(new Blob([`onmessage = ${code}`])))
  window.bare.postMessage({ runtime: urlOf(runtime), sources: urlOf(sources), value })
  return new Promise((resolve) => window.bare.addEventListener('message', ({ data }) => resolve(data), { once: true }))
}

const folder = mkdtempSync(path.join(tmpdir(), 'sassfolio-bench-'))
const server = createServer(({ url }, response) => {
  try {
    const body = readFileSync(path.join(folder, new URL(url, 'http://localhost').pathname))
    response.writeHead(200, { 'content-type': TYPES[path.extname(url)] ?? 'text/plain' }).end(body)
  } catch {
    response.writeHead(404).end()
  }
})
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const browser = await chromium.launch({ executablePath: findChromium() })

/** Builds a site and opens the fields on the page of a variable. */
async function customize(name, args, variable) {
  const out = path.join(folder, name)
  execFileSync(process.execPath, [path.join(repo, 'dist/cli.js'), 'build', ...args, '-o', out, '--quiet'], {
    cwd: folder,
  })
  const { items } = JSON.parse(readFileSync(path.join(out, 'library.json'), 'utf8'))
  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)
  await page.goto(
    `http://127.0.0.1:${server.address().port}/${name}/${items.find((item) => item.name === variable).url}`,
  )
  await page.getByRole('button', { name: 'Customize' }).click()
  await page.locator('.sf-panel[data-busy]').waitFor()
  return page
}

/** Takes the measures in turn, so that a change in the machine's speed falls on all alike. */
async function measure(page, ...measures) {
  const times = measures.map(() => [])
  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    for (const [index, time] of measures.entries()) {
      await page.locator('.sf-panel:not([data-busy])').waitFor()
      times[index].push(await time(colour(run)))
    }
  }
  await page.close()
  return times.map((each) => each.slice(WARM_UPS))
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}, median of ${RUNS} warm edits`)
  const own = await customize(
    'own',
    [path.join(repo, 'components-scss'), '--content', path.join(repo, 'content')],
    'notices',
  )
  const [edits] = await measure(own, (value) => own.evaluate(timeEdit, ["$notices('colors', 'info')", value]))
  console.log(`components-scss, edit to paint: ${summary(edits)}`)

  const bootstrap = await customize(
    'bootstrap',
    [path.join(repo, 'tests/corpus/node_modules/bootstrap/scss')],
    'primary',
  )
  const [primary, bare] = await measure(
    bootstrap,
    (value) => bootstrap.evaluate(timeEdit, ['$primary', value]),
    (value) => bootstrap.evaluate(timeBareCompile, [String(bareWorker), value]),
  )
  console.log(`Bootstrap, edit to update:      ${summary(primary)}`)
  console.log(`Bootstrap, bare compile:        ${summary(bare)}`)
  console.log(`Ratio:                          ${(median(primary) / median(bare)).toFixed(2)}`)
} finally {
  await browser.close()
  server.close()
  rmSync(folder, { recursive: true })
}
