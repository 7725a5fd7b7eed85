import { createServer } from 'node:http'
import { afterAll, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

// Connections are counted, since a preconnect sends no request.
let connections = 0
const server = createServer((_, response) => response.end()).on('connection', () => connections++)
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
afterAll(() => server.close().closeAllConnections())
const other = `http://127.0.0.1:${server.address().port}`

const MARKUP = `<div class="card" style="background: u\\72l(${other}/escaped)" onclick="location='${other}/click'">
<meta http-equiv="refresh" content="0;url=${other}/refresh"><link rel="preconnect" href="${other}">
<link rel="stylesheet" href="${other}/a.css"><style>@import "${other}/b.css"; a { background: image-set("${other}/c" 1x) }</style>
<img src="${other}/a.png" srcset="${other}/b.png 1x" alt=""><video poster="${other}/p" src="${other}/v"></video>
<iframe src="${other}/frame"></iframe><object data="${other}/object"></object><script src="${other}/a.js"></script>
<script>document.title = 'ran'; location = '${other}/script'</script>
<a href="${other}/link" ping="${other}/ping" target="_top">Away</a>
<svg width="90" height="20"><a href="#x"><set attributeName="href" to="${other}/svg"/><text y="15">Drawn</text></a></svg>
<form action="${other}/form"><button>Send</button></form>
</div>`

const url = await serve(
  await buildSite(
    ['src'],
    project({
      'package.json': '{ "name": "kit" }',
      'src/parts/_card.scss': '.card { color: teal }',
      'src/parts/card.md': `\`\`\`html\n${MARKUP}\n\`\`\`\n`,
    }),
  ),
)
const { demos } = await (await fetch(`${url}library.json`)).json()
const found = demos.find(({ origin }) => origin === 'found')

test.each([
  ['in its page', found.page, true],
  ['in its page with scripts off', found.page, false],
  ['in a tab of its own', found.url, true],
  ['in a tab of its own with scripts off', found.url, false],
])('found markup %s runs nothing, stays where it is and reaches no other host', async (_, start, javaScriptEnabled) => {
  const { page } = await open(url + start, { javaScriptEnabled })
  const demo = start === found.url ? page : page.frameLocator('[data-demo] iframe >> nth=0')
  for (const text of ['Away', 'Drawn', 'Send']) await demo.getByText(text).click({ noWaitAfter: true })
  // Playwright's locators would wait for the form's navigation, which the policy has stopped.
  const frame = page.frames().find((each) => each.url().includes('/demos/'))
  const state = await frame.evaluate(() => [document.title, getComputedStyle(document.querySelector('.card')).color])
  expect(state).toEqual(['Demo', 'rgb(0, 128, 128)'])
  expect(page.url()).toContain(url + start)
  expect(connections).toBe(0)
})

test('the other host would have noticed', async () => {
  await open(other)
  expect(connections).toBeGreaterThan(0)
})
