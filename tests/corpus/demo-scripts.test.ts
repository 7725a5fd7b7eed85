import { readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { documentedPolicy, withPolicy } from '../helpers/hosts.ts'
import { installed, project, repo } from '../helpers/project.ts'

/** The files that the manual gives for a library: each of its fences that starts with a file's name. */
function documentedFiles(heading) {
  const manual = readFileSync(path.join(repo, 'docs/demos.md'), 'utf8')
  const [part] = manual.slice(manual.indexOf(`### ${heading}\n`)).split(/\n##/)
  return Object.fromEntries(
    [...part.matchAll(/```js\n\/\/ (\S+)\n([\s\S]*?)```/g)].map(([, name, code]) => [name, code]),
  )
}

async function openSite(heading, files, page) {
  const folder = project({ ...documentedFiles(heading), ...files })
  symlinkSync(installed(''), path.join(folder, 'node_modules'), 'junction')
  const url = await serve(await buildSite([], folder), '/', withPolicy(documentedPolicy))
  const { demos } = await (await fetch(`${url}library.json`)).json()
  const opened = await open(url + demos.find((demo) => page.test(demo.page)).page)
  return { ...opened, demo: opened.page.frameLocator('[data-demo] iframe >> nth=0') }
}

test("with the manual's config, GOV.UK's accordion opens", async () => {
  const { demo, errors } = await openSite('GOV.UK Frontend', {}, /accordion/)
  const content = demo.locator('.govuk-accordion__section-content').first()
  await demo.locator('button.govuk-accordion__section-button').first().waitFor()
  expect(await content.evaluate((element) => element.offsetHeight)).toBe(0)
  await demo.locator('.govuk-accordion__section-button').first().click()
  await expect.poll(() => content.evaluate((element) => element.offsetHeight)).toBeGreaterThan(20)
  expect(errors).toEqual([])
})

test("with the manual's config, Bootstrap's dropdown drops, and the switch turns on its dark theme", async () => {
  const markup = `<div class="dropdown"><button class="btn btn-primary" data-bs-toggle="dropdown">Open</button>
<ul class="dropdown-menu"><li><a class="dropdown-item" href="#">First</a></li></ul></div>`
  const files = { 'content/try.md': `\`\`\`html demo\n${markup}\n\`\`\`` }
  const { page, demo, errors } = await openSite('Bootstrap', files, /^try/)
  const style = (selector) => demo.locator(selector).evaluate((element) => getComputedStyle(element).backgroundColor)
  await page.getByRole('button', { name: 'Dark background' }).click()
  await expect.poll(() => style('.dropdown-menu')).toBe('rgb(33, 37, 41)')
  await demo.locator('html').evaluate(async () => {
    while (!window.bootstrap) await new Promise(requestAnimationFrame)
  })
  await demo.getByText('Open').click()
  await demo.getByText('First').waitFor()
  await expect.poll(() => page.locator('iframe').evaluate((frame) => frame.offsetHeight)).toBeGreaterThan(100)
  expect(errors).toEqual([])

  await page.getByRole('link', { name: 'Theme', exact: true }).first().click()
  await page.getByRole('textbox', { name: '$primary', exact: true }).waitFor()
})
