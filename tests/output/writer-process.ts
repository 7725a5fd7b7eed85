// A build in a process of its own: `node writer.mjs PROJECT FILES_AS_JSON [SIGNAL STEP]`.
// It sends itself SIGNAL just before its STEPth change to the disk.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import path from 'node:path'
import { defaultOptions } from '../../src/config/defaults.ts'
import { writeSite } from '../../src/output/index.ts'

const [folder, json, signal, step] = process.argv.slice(2)

let steps = 0
for (const name of ['writeFileSync', 'renameSync', 'unlinkSync', 'mkdirSync', 'rmdirSync', 'rmSync']) {
  const change = fs[name]
  fs[name] = (...args) => {
    if (++steps === Number(step)) {
      fs.writeSync(1, signal)
      process.kill(process.pid, signal)
    }
    return change(...args)
  }
}
syncBuiltinESMExports()

const files = Object.entries(JSON.parse(json)).map(([path, text]) => ({ path, content: () => text }))
await writeSite(files, defaultOptions(folder, [], path.join(folder, 'site'))).catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
