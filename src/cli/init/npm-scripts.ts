import { existsSync, readFileSync } from 'node:fs'
import { UserError } from '../../support/user-error.ts'

const SCRIPTS = { docs: 'sassfolio build', 'docs:dev': 'sassfolio dev', 'docs:check': 'sassfolio check' }

interface Manifest {
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

export interface ScriptsChange {
  /** The new package.json, in the layout of the old. */
  text: string
  added: string[]
  /** The names that the project already uses for something else. */
  taken: string[]
  dependsOnSassfolio: boolean
}

export function addScripts(file: string): ScriptsChange {
  const old = existsSync(file) ? readFileSync(file, 'utf8') : '{\n  "private": true\n}\n'
  const manifest = parse(old, file)
  const scripts = manifest.scripts ?? {}
  const missing = Object.entries(SCRIPTS).filter(([, command]) => !Object.values(scripts).includes(command))
  const added = missing.filter(([name]) => !(name in scripts))

  const indent = /^[ \t]+(?=")/m.exec(old)?.[0] ?? '  '
  const json = JSON.stringify({ ...manifest, scripts: { ...scripts, ...Object.fromEntries(added) } }, null, indent)
  const body = old.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json
  return {
    text: old.replace(old.trim(), () => body),
    added: added.map(([name]) => name),
    taken: missing.map(([name]) => name).filter((name) => name in scripts),
    dependsOnSassfolio: 'sassfolio' in { ...manifest.dependencies, ...manifest.devDependencies },
  }
}

function parse(text: string, file: string): Manifest {
  try {
    // trim() also drops a byte order mark.
    if (!text.trim().startsWith('{')) throw new Error('It holds no object')
    return JSON.parse(text.trim())
  } catch (error) {
    const message = `The package.json cannot be read: ${(error as Error).message}.`
    throw new UserError({ code: 'bad-package', file, message, remedy: 'Fix it, and run `sassfolio init` again.' })
  }
}
