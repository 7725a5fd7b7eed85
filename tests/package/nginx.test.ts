import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { findNginx } from '../../scripts/find-nginx.mjs'
import { open } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { documentedPolicy as policy } from '../helpers/hosts.ts'
import { project, repo, snapshot, writeFiles } from '../helpers/project.ts'
import { brokenLinks, expectWorkingSite, LIBRARY } from './library.ts'
import { startServer } from './server.ts'

let site: string
beforeAll(async () => {
  site = await buildSite(['scss'], project(LIBRARY))
})

/** Serves the site at `base` with no more than the usual media types and `directives`, and gives its URL. */
async function nginx(base, directives = '') {
  const program = findNginx()
  if (!program) throw new Error('No nginx was found. `npm test` installs one, or set NGINX to its path.')
  const prefix = project()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`)
  const origin = await startServer((port) => {
    writeFiles(prefix, {
      'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
        http {
          access_log off; ${temporary.join(' ')}
          types { text/html html; text/css css; application/javascript js; application/json json; }
          default_type application/octet-stream;
          server { listen 127.0.0.1:${port}; root empty; location ${base} { alias "${site}/"; ${directives} } }
        }`,
    })
    return [program, '-p', prefix, '-c', 'nginx.conf', '-e', 'stderr']
  })
  return origin + base
}

const strictly = (base) => `add_header Content-Security-Policy "${policy}" always; error_page 404 ${base}404.html;`

test.each(['/', '/a/b/'])('one folder works at %s, with no headers or rewrites', async (base) => {
  const url = await nginx(base)
  expect(await brokenLinks(url)).toEqual([])
  await expectWorkingSite(url)
})

test('it works under the policy that the docs state', async () => {
  const url = await nginx('/a/b/', strictly('/a/b/'))
  expect((await fetch(url)).headers.get('content-security-policy')).toBe(policy)
  await expectWorkingSite(url)
})

test("only the editor's worker needs 'unsafe-eval'", async () => {
  const header = (value) => `add_header Content-Security-Policy "${value}" always;`
  const narrow = policy.replace(" 'unsafe-eval'", '')
  expect(narrow).not.toBe(policy)
  await expectWorkingSite(await nginx('/', `${header(narrow)} location ~ /assets/sass-worker { ${header(policy)} }`))
})

test('it works on a host that drops .html and index.html', async () => {
  const redirects = String.raw`
    if ($request_uri ~ "^(.*/)index\.html$") { return 308 $1; }
    if ($request_uri ~ "^(.*)\.html$") { return 308 $1; }
    try_files $uri $uri.html $uri/ =404;`
  const url = await nginx('/', redirects)
  expect((await fetch(`${url}parts/badge.html`)).url).toBe(`${url}parts/badge`)
  expect(await brokenLinks(url)).toEqual([])
  await expectWorkingSite(url)
})

test.each(['gone.html', 'parts/long/gone/'])('the 404 page is styled at %s, and leads home', async (missing) => {
  const url = await nginx('/a/b/', strictly('/a/b/'))
  const { page } = await open(url + missing)
  expect(await page.locator('h1').evaluate((heading) => getComputedStyle(heading).fontFamily)).toContain('system-ui')
  await page.getByRole('link').click()
  await page.waitForURL(`${url}index.html`)
})

test('the folder names no path of this machine, and its assets are named by content', () => {
  const files = snapshot(site)
  const names = Object.keys(files)
  const machinePaths = [path.dirname(site), `${repo}/`]
  expect(names.filter((name) => machinePaths.some((each) => files[name].includes(each)))).toEqual([])
  expect(names.filter((name) => name.startsWith('assets/') && !/[\da-f]{10}/.test(name))).toEqual([])
  expect(names).toEqual(expect.arrayContaining(['.nojekyll', 'llms.txt', 'library.json', 'parts/badge.md']))
})
