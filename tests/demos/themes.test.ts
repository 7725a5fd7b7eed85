import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const colors = (value) => Array.from({ length: 10 }, (_, n) => `--c${n}: ${value};`).join('')
const describe = (theme) =>
  theme?.switches.map(({ element, attribute, value }) => `${element} ${attribute}=${value}`).join()

test.each([
  ['[data-x-theme="dark"] { --c0: #000 }', 'html data-x-theme=dark', []],
  [':root:where(.kit-v2-theme-dark) { --c0: #000 }', 'html class=kit-v2-theme-dark', []],
  ['[data-theme=dark], .theme-dark { --c0: #000 }', 'html data-theme=dark,html class=theme-dark', []],
  ['body.night .tag { color: white }', 'body class=night', []],
  ['.dark .tag { color: white }', 'html class=dark', []],
  [`.k--g90 { ${colors('#000')} color-scheme: dark } .k--g10 { ${colors('#eee')} }`, 'html class=k--g90', ['g10']],
  ['[data-theme=sepia] { --c0: tan }', undefined, ['sepia']],
  [
    '.navbar-dark { --navbar: #000 } .card--theme-dark .title { color: white } [data-mode=edit] { top: 0 }',
    undefined,
    [],
  ],
])('%s has the dark theme %s and the others %j', async (css, dark, others) => {
  const { site } = await siteOf({ 'src/kit.scss': `:root { ${colors('#fff')} } ${css}` })
  const { themes } = site.frameSetup.settings
  expect([describe(themes.dark), themes.others.map(({ name }) => name)]).toEqual([dark, others])
  expect(themes.hasDarkScheme).toBe(dark !== undefined)
})
