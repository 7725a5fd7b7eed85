import { readFileSync } from 'node:fs'
import path from 'node:path'

/**
 * How to add Sassfolio to a project. No registry serves it, so the advice names where the running copy came from.
 * `moduleFile` is a file of that copy.
 */
export function installAdvice(moduleFile: string): string {
  const origin = installedFrom(moduleFile)
  return origin
    ? `Run \`npm install --save-dev ${origin}\`.`
    : 'Install Sassfolio from its git repository, as it is on no registry: `npm install --save-dev git+URL`.'
}

/** npm records the origin of each package in the folder that it installs to, under `npx` too. */
function installedFrom(moduleFile: string): string | undefined {
  const end = moduleFile.lastIndexOf(path.join(path.sep, 'node_modules', 'sassfolio', path.sep))
  if (end < 0) return undefined
  try {
    const lockfile = JSON.parse(
      readFileSync(path.join(moduleFile.slice(0, end), 'node_modules/.package-lock.json'), 'utf8'),
    )
    const resolved: string = lockfile.packages['node_modules/sassfolio'].resolved
    // A password in the address must not be printed.
    return resolved.startsWith('git+') ? resolved.replace(/^(git\+https?:\/\/)[^/@]+@/, '$1') : undefined
  } catch {
    return undefined
  }
}
