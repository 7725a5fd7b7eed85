import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { globSync } from 'tinyglobby'
import { beforeAll, describe, expect, test } from 'vitest'
import { serve } from '../helpers/browser.ts'
import { project, repo, snapshot, writeFiles } from '../helpers/project.ts'
import { checkout, install, pack, run } from './install.ts'
import { expectWorkingSite, LIBRARY } from './library.ts'

const tool = (name) => `"${path.join(repo, 'node_modules/.bin', name)}"`

let tarball: string
let folder: string
let site: Record<string, string>

async function build(cwd, runner = 'npx --no') {
  await run(`${runner} sassfolio build scss --no-cache --strict`, cwd)
  return snapshot(path.join(cwd, 'site'))
}

beforeAll(async () => {
  tarball = await pack()
  folder = await install([tarball], LIBRARY)
  site = await build(folder)
})

describe('the tarball', () => {
  test('builds a site with search and editing, and brings no Astro', async () => {
    expect(existsSync(path.join(folder, 'node_modules/astro'))).toBe(false)
    await expectWorkingSite(await serve(path.join(folder, 'site')))
  })

  test('installs fewer than 100 packages', () => {
    const modules = path.join(folder, 'node_modules')
    const packages = Object.keys(JSON.parse(readFileSync(path.join(modules, '.package-lock.json'), 'utf8')).packages)
    const bytes = globSync('**', { cwd: modules, absolute: true }).reduce((sum, file) => sum + statSync(file).size, 0)
    const megabytes = (size) => `${(size / 1e6).toFixed(1)} MB`
    console.info(
      `${packages.length} packages, ${megabytes(bytes)}; the tarball is ${megabytes(statSync(tarball).size)}`,
    )
    expect(packages.length).toBeLessThan(100)
  })

  test('passes publint', async () => {
    expect(await run(`${tool('publint')} run "${tarball}" --strict`, folder)).toContain('All good')
  })

  test('has types for its exports', async () => {
    const config = (options) => `import { defineConfig } from 'sassfolio'\nexport default defineConfig(${options})\n`
    writeFiles(folder, { 'right.ts': config("{ src: 'scss' }"), 'wrong.ts': config('{ playground: 1 }') })
    const check = (file) => run(`${tool('tsc')} --noEmit --strict --skipLibCheck --module nodenext ${file}`, folder)
    await check('right.ts')
    await expect(check('wrong.ts')).rejects.toThrow("'number' is not assignable to type 'boolean")
  })

  test('exports the integration, defineConfig and the Node API, and no more', async () => {
    const printed = await run(
      `node -e "import('sassfolio').then((all) => console.log(Object.keys(all).join()))"`,
      folder,
    )
    expect(printed.trim()).toBe('SassfolioError,build,check,default,defineConfig,diff,readLibrary')
  })

  test.each([
    ['--pkg-importer=node', 'pkg:'],
    ['--load-path=node_modules', ''],
  ])('gives Sass the components under %s', async (flag, scheme) => {
    const uses = ['/core', '/blocks/notices', '/blocks/tooltips', ''].map(
      (name, index) => `@use '${scheme}sassfolio/components-scss${name}' as m${index};\n`,
    )
    writeFiles(folder, { 'theme.scss': uses.join('') })
    expect(await run(`npx --no -- sass ${flag} theme.scss`, folder)).toMatch(/\.notice\b.*\.tooltip\b.*\.pagination\b/s)
  })

  test('carries the licences of what it bundles, as does its site, and no path of the build machine', () => {
    const dist = snapshot(path.join(folder, 'node_modules/sassfolio/dist'))
    for (const name of ['postcss', 'sassdoc', 'markdown-it']) {
      expect(dist['THIRD-PARTY-NOTICES.txt']).toMatch(new RegExp(`^${name} [\\d.]+\\n\\n.*?Copyright`, 'ms'))
    }
    expect(site['licenses.txt']).toMatch(/Sassfolio.*MIT License.*Pagefind.*Permission is hereby granted/s)
    expect(Object.keys(dist).filter((name) => dist[name].includes(`${repo}/`))).toEqual([])
  })
})

test('an install from git builds the same site', { timeout: 900_000 }, async () => {
  const origin = checkout()
  await run('git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm Test', origin)
  expect(await build(await install([`git+${pathToFileURL(origin)}`], LIBRARY))).toEqual(site)
})

test('an install by pnpm builds the same site', async () => {
  const pnpm = `"${path.join(await install(['pnpm@10.34.10']), 'node_modules/.bin/pnpm')}"`
  const cwd = project({ 'package.json': '{ "private": true, "type": "module" }', ...LIBRARY })
  await run(`${pnpm} add "${tarball}" --store-dir "${project()}"`, cwd)
  expect(await build(cwd, `${pnpm} exec`)).toEqual(site)
})

test.each([
  ['has no binary', /^sass-embedded-/],
  ['is not installed', /^sass-embedded/],
])('where sass-embedded %s, sass builds the same site', async (_, pattern) => {
  const cwd = await install([tarball], LIBRARY)
  const names = readdirSync(path.join(cwd, 'node_modules')).filter((name) => pattern.test(name))
  expect(names).not.toEqual([])
  for (const name of names) rmSync(path.join(cwd, 'node_modules', name), { recursive: true })
  expect(await build(cwd)).toEqual(site)
})
