import { execFile } from 'node:child_process'
import path from 'node:path'
import { project, repo } from './project.ts'

export const cli = path.join(repo, 'dist/cli.js')

/** Runs the built command. */
export function sassfolio(args, cwd = project()) {
  return new Promise((resolve) => {
    execFile(process.execPath, [cli, ...args], { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    )
  })
}

/** Builds a site in `cwd` and gives its folder. */
export async function buildSite(args, cwd = project()) {
  const { status, stderr } = await sassfolio(['build', ...args, '-o', 'site'], cwd)
  if (status !== 0) throw new Error(`The build ended with ${status}:\n${stderr}`)
  return path.join(cwd, 'site')
}
