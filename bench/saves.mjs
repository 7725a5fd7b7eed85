import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { initAsyncCompiler, Logger } from 'sass-embedded'
import { findChromium } from '../scripts/find-chromium.mjs'
import { cli } from './builds.mjs'
import { median } from './measure.mjs'

const WARM_UPS = 2
const PAUSE_MS = 300

const guide = (word) => `# Probe\n\nSays ${word}.\n\n\`\`\`html demo\n<div class="probe">Probe</div>\n\`\`\`\n`
const probe = (width, word) => `\n/// Says ${word}.\n@mixin probe { width: ${width}px; }\n.probe { @include probe; }\n`

async function startDev(cwd) {
  const child = spawn(process.execPath, [cli, 'dev', '--port', '0'], { cwd })
  const lines = createInterface(child.stderr)[Symbol.asyncIterator]()
  async function nextLine(pattern) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (pattern.test(line.value)) return pattern.exec(line.value)[0]
    }
    throw new Error('The dev server ended.')
  }
  const url = await nextLine(/http:\S+/)
  const built = () => nextLine(/Serving \d+ page/)
  await built()
  return { url, built, stop: () => child.kill() && once(child, 'close') }
}

/** The median of `step`, which gives its own time, once the code that it runs is warm. */
async function repeated(runs, step) {
  const times = []
  for (let turn = 1; turn <= WARM_UPS + runs; turn++) times.push(await step(turn))
  return median(times.slice(WARM_UPS))
}

async function bareCompile(entry, loadPaths, runs) {
  const compiler = await initAsyncCompiler()
  const time = await repeated(runs, async () => {
    const started = performance.now()
    await compiler.compileAsync(entry, { loadPaths, logger: Logger.silent })
    return performance.now() - started
  })
  await compiler.dispose()
  return time
}

/** From the write of a file to the first animation frame in which Chromium has the change. */
export async function measureSaves({ entry, loadPaths = [], edited }, cwd, { runs }) {
  const partial = path.join(cwd, edited)
  const markdown = path.join(cwd, 'content/probe.md')
  const original = readFileSync(partial, 'utf8')
  mkdirSync(path.dirname(markdown))
  writeFileSync(markdown, guide('first'))
  writeFileSync(partial, original + probe(100, 'first'))

  const dev = await startDev(cwd)
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const page = await browser.newPage()
    const library = await (await fetch(`${dev.url}library.json`)).json()
    const timed = async (file, text, target, shows, wanted) => {
      await sleep(PAUSE_MS)
      const shown = target.waitForFunction(shows, wanted)
      await target.evaluate(() => {})
      const saved = Date.now()
      writeFileSync(file, text)
      const at = await (await shown).jsonValue()
      await dev.built()
      return at - saved
    }
    const says = (word) => document.querySelector('main')?.textContent.includes(`Says ${word}.`) && Date.now()
    const isWide = (width) => document.querySelector('.probe').offsetWidth === width && Date.now()

    await page.goto(`${dev.url}probe.html`)
    const markdownMs = await repeated(runs, (turn) => timed(markdown, guide(`m${turn}`), page, says, `m${turn}`))
    const frame = await (await page.waitForSelector('[data-demo] iframe')).contentFrame()
    await frame.waitForSelector('.probe')
    const restyleMs = await repeated(runs, (turn) =>
      timed(partial, original + probe(100 + turn, 'first'), frame, isWide, 100 + turn),
    )
    await page.goto(dev.url + library.items.find(({ name }) => name === 'probe').url)
    const width = 100 + WARM_UPS + runs
    const commentMs = await repeated(runs, (turn) =>
      timed(partial, original + probe(width, `c${turn}`), page, says, `c${turn}`),
    )
    const folders = loadPaths.map((folder) => path.resolve(cwd, folder))
    const compileMs = await bareCompile(path.join(cwd, entry), folders, runs)
    return { markdownMs, restyleMs, commentMs, compileMs }
  } finally {
    await browser.close()
    await dev.stop()
  }
}
