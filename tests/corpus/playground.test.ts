import { execFile } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { corpus, linkModules, project, repo } from '../helpers/project.ts'
import { compilePaste } from '../playground/library.ts'
import { readerOf } from '../playground/reader.ts'

const TEAL = 'rgb(0, 128, 128)'

async function byCommand(config) {
  return serve(await buildSite([], project({ 'sassfolio.config.json': JSON.stringify(config) })), '/docs/v1/')
}

async function byAstro(config) {
  const folder = project({
    'astro.config.mjs': `
      import sassfolio from '${pathToFileURL(path.join(repo, 'dist/index.js'))}'
      export default { base: '/docs', cacheDir: 'cache', integrations: [sassfolio(${JSON.stringify({ ...config, cache: false })})] }`,
  })
  linkModules(folder)
  const env = { PATH: process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1' }
  await promisify(execFile)(process.execPath, [path.join(repo, 'node_modules/astro/astro.js'), 'build'], {
    cwd: folder,
    env,
  })
  return `${await serve(path.join(folder, 'dist'), '/docs/')}sass/`
}

describe.each([
  ['the command', byCommand],
  ['Astro', byAstro],
])('built by %s', (_, host) => {
  /** Opens the page that documents a variable, and turns its table into fields. */
  async function customize(config, variable) {
    // On a busy machine, a compile in the browser can outlast the default `timeout`.
    const url = await host({ ...config, timeout: 300 })
    const { items } = await (await fetch(`${url}library.json`)).json()
    const pageOf = (name) => url + items.find((item) => item.name === name && item.url).url
    const { page } = await open(pageOf(variable))
    const reader = readerOf(page)
    await reader.press('Customize')
    return {
      ...reader,
      visit: (name) => page.goto(pageOf(name)),
      goto: (file) => page.goto(url + file),
      async expectPasteToGiveTheCss(loadPath = path.join(repo, 'tests/corpus/node_modules')) {
        expect(await reader.download()).toBe(compilePaste(await reader.paste(), loadPath))
      },
    }
  }

  test('our library: an entry changes alone, and the notices follow a token', async () => {
    const own = { src: [path.join(repo, 'components-scss')], content: path.join(repo, 'content') }
    const reader = await customize(own, 'tokens')
    await reader.set("$tokens('radius')", '3px')
    await reader.visit('notices')
    await reader.press('Customize')
    await reader.set("$notices('border-width')", '5px')
    await expect.poll(() => reader.styleOf('.notice', 'border-top-width')).toBe('5px')
    expect(await reader.styleOf('.notice', 'border-radius')).toBe('3px')
    expect(await reader.paste()).toContain('  $notices: (\n    "border-width": 5px,\n  ),')
    const installed = project()
    symlinkSync(repo, path.join(installed, 'sassfolio'), 'junction')
    await reader.expectPasteToGiveTheCss(installed)
  })

  test('BaseWeb: one entry of a nested map changes, and the others follow a colour', async () => {
    const reader = await customize({ src: corpus.baseweb }, 'blue')
    await reader.set('$blue', 'teal')
    await reader.visit('notices')
    await reader.press('Customize')
    await reader.set("$notices('modifiers', 'default', 'background')", '$blue')
    await expect.poll(() => reader.styleOf('.notice', 'background-color')).toBe(TEAL)
    await expect.poll(() => reader.styleOf('.notice.info.inverted', 'background-color', 'info inverted')).toBe(TEAL)
    expect(await reader.styleOf('.notice', 'padding-left')).toBe('20px')
    await reader.expectPasteToGiveTheCss()
  })

  test('Bootstrap: the buttons follow $primary', async () => {
    const reader = await customize({ src: corpus.bootstrap }, 'primary')
    await reader.set('$primary', 'teal')
    expect(await reader.paste()).toBe('$primary: teal;\n\n@import "bootstrap/scss/bootstrap";\n')
    expect(await reader.row('$link-color').locator('[data-computed]').textContent()).toBe('teal')
    await reader.expectPasteToGiveTheCss()
    await reader.goto('reference/buttons.html')
    await expect.poll(() => reader.styleOf('.btn-primary', 'background-color', 'btn-primary')).toBe(TEAL)
  })

  test('Bulma: the buttons follow $primary, set from another of its variables', async () => {
    const reader = await customize({ src: corpus.bulma }, 'primary')
    await reader.set('$primary', '$black')
    await reader.expectPasteToGiveTheCss()
    await reader.visit('button-color')
    await expect
      .poll(() => reader.styleOf('.button.is-primary', 'background-color', 'is-primary'))
      .toBe('rgb(10, 10, 10)')
  })
})
