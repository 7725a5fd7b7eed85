import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

const COMMANDS = ['build', 'dev', 'check', 'data', 'init', 'clean']
/** Fragments of members, classes, anchors and the fixture's own headings. */
const STABLE_ID = / id="((?:mixin|function|variable|placeholder|class|anchor)-[^"]*|first-steps|with-npm)"/g

/** Builds a copy of the fixture in `cwd` with the checkout at `root`, and lists all that users may rely on. */
export function record(root, cwd) {
  cpSync(path.join(import.meta.dirname, 'project'), cwd, { recursive: true })
  const run = (...args) =>
    execFileSync(process.execPath, [path.join(root, 'dist/cli.js'), ...args], { cwd, encoding: 'utf8', stdio: 'pipe' })
  const read = (file) => readFileSync(path.join(cwd, 'site', file), 'utf8')
  run('build')
  const files = readdirSync(path.join(cwd, 'site'), { recursive: true })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => /\.\w+$/.test(file) && !/^(assets|demos|full-text|\.)/.test(file))
    .sort()
  return {
    exports: Object.keys(JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')).exports),
    flags: Object.fromEntries(COMMANDS.map((command) => [command, run(command, '--help').match(/--[a-z-]+/g)])),
    files,
    fragments: files
      .filter((file) => file.endsWith('.html'))
      .flatMap((page) => Array.from(read(page).matchAll(STABLE_ID), ([, id]) => `${page}#${id}`)),
    data: JSON.parse(run('data')),
    sassdoc: JSON.parse(run('data', '--format', 'sassdoc')),
    check: JSON.parse(run('check', '--format', 'json')),
  }
}
