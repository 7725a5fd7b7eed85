import { open } from '../helpers/browser.ts'
import { allClassesOff, compile, fences } from './library.ts'

export const libraryCss = compile("@use 'index';")

const BACKGROUNDS = { light: 'background: #fff; color: #111', dark: 'background: #14161c; color: #eee' }

/** Opens the demos of a Markdown page as one document, with motion off unless the options turn it on. */
export async function openDemos(name, { css = libraryCss, scheme = 'light', ...contextOptions } = {}) {
  const ownCss = compile(`@use 'index' as * with (${allClassesOff}); ${fences(name, 'scss demo').join('\n')}`)
  const demos = fences(name, 'html demo').map((html) => `<div class="demo">${html}</div>`)
  const { page } = await open('about:blank', { reducedMotion: 'reduce', ...contextOptions })
  await page.setContent(`<!doctype html>
    <html lang="en" style="color-scheme: ${scheme}; ${BACKGROUNDS[scheme]}; font: 1rem/1.5 system-ui">
    <title>Demos</title>
    <style>body { margin: 0 } .demo { display: flow-root; padding: 1rem } ${css} ${ownCss}</style>
    ${demos.join('')}`)
  return page
}

export function boxesOf(locator) {
  return locator.evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()))
}
