import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { repo, writeFiles } from '../helpers/project.ts'

const PACKAGE = JSON.stringify(pathToFileURL(path.join(repo, 'dist/index.js')))

/** Runs a build script in `folder` until it ends by itself. What `body` returns is `result`. */
export function runScript(folder, body) {
  writeFiles(folder, {
    'script.mjs': `import fs from 'node:fs'
import { build, check, diff, readLibrary, SassfolioError } from ${PACKAGE}
const result = await (async () => {${body}})()
fs.writeFileSync('result.json', JSON.stringify(result ?? null))`,
  })
  return new Promise((resolve) => {
    execFile(process.execPath, ['script.mjs'], { cwd: folder }, (error, stdout, stderr) => {
      const result = error ? undefined : JSON.parse(readFileSync(path.join(folder, 'result.json'), 'utf8'))
      resolve({ result, ended: { status: error ? error.code : 0, printed: stdout + stderr } })
    })
  })
}

export const QUIETLY = { status: 0, printed: '' }
