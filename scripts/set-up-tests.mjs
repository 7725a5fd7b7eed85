// Gets what the tests need beyond `npm ci`: the corpus of real libraries, Chromium and nginx.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { findChromium } from './find-chromium.mjs'
import { findNginx } from './find-nginx.mjs'

const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

function corpusIsInstalled() {
  return Object.entries(readJson('tests/corpus/package.json').devDependencies).every(([name, version]) => {
    const manifest = `tests/corpus/node_modules/${name}/package.json`
    return existsSync(manifest) && readJson(manifest).version === version.replace(/^npm:.+@/, '')
  })
}

/** Whether apt installed it. A test run never asks for a password, so this takes root or sudo without one. */
function installWithApt(name) {
  if (!existsSync('/etc/debian_version')) return false
  const apt = `${process.getuid() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`
  try {
    run(`${apt} update && ${apt} install -y --no-install-recommends ${name}`)
    return true
  } catch {
    return false
  }
}

// Scripts are off because Carbon's sends telemetry.
if (!corpusIsInstalled()) run('npm ci --ignore-scripts --no-audit --no-fund', 'tests/corpus')

if (!findChromium()) installWithApt('chromium-headless-shell fonts-liberation')
if (!findChromium()) run('npx playwright-core install chromium --no-shell')

if (!findNginx() && !installWithApt('nginx')) {
  console.error('The tests serve a site with nginx. Install it (`brew install nginx`), or set NGINX to its path.')
  process.exit(1)
}
