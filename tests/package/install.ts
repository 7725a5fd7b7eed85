import { exec, execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import path from 'node:path'
import { onPath } from '../../scripts/on-path.mjs'
import { linkModules, project, repo } from '../helpers/project.ts'

/** Without what npm and Vitest tell their children, which a user's shell would not have. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|.*proxy|cache$))|VITEST|NODE_(ENV|PATH)|(TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/.test(
          name,
        ),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a shell command and gives all that it printed. If it fails, that is the error's message. */
export function run(command, cwd) {
  return new Promise<string>((resolve, reject) => {
    exec(command, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command}\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    )
  })
}

/** A copy of the files that git would commit. */
export function checkout() {
  const folder = project()
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: repo })
  for (const name of String(listed).split('\0')) {
    if (name && existsSync(path.join(repo, name))) cpSync(path.join(repo, name), path.join(folder, name))
  }
  return folder
}

/** Packs a copy, because some versions of npm run `prepare` regardless, and other tests are using dist/. */
export async function pack() {
  const folder = checkout()
  cpSync(path.join(repo, 'dist'), path.join(folder, 'dist'), { recursive: true })
  linkModules(folder)
  const printed = await run('npm pack --ignore-scripts --silent', folder)
  return path.join(folder, printed.trim().split('\n').at(-1))
}

const NPM_INSTALL = 'npm install --no-audit --no-fund --prefer-offline'

/** A new project with `files` and with `packages` installed. */
export async function install(packages, files = {}) {
  const folder = project({ 'package.json': '{ "private": true, "type": "module" }', ...files })
  await run(`${NPM_INSTALL} ${packages.map((each) => `"${each}"`).join(' ')}`, folder)
  return folder
}

const NODE_24 = '24.16.0'

/** The path of a Node 24: conda-forge's build, or the npm package `node` on a machine without micromamba. */
export async function node24() {
  if (!onPath('micromamba').some(existsSync)) {
    return path.join(await install([`node@${NODE_24}`]), 'node_modules/node/bin/node')
  }
  const folder = project()
  await run(`micromamba create -y -q -p ./env --override-channels -c conda-forge nodejs=${NODE_24}`, folder)
  return path.join(folder, 'env/bin/node')
}
