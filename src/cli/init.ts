import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { findSource } from '../config/find-source.ts'
import { loadOptions } from '../config/index.ts'
import type { Options } from '../model/options.ts'
import { type Log, terminalLog } from '../pipeline/log.ts'
import { shownPath } from '../pipeline/report.ts'
import { MANIFEST } from '../support/site-records.ts'
import { UserError } from '../support/user-error.ts'
import { commonFlags, parseCommandLine, usageError } from './flags.ts'
import { configText, FIRST_PAGE } from './init/first-files.ts'
import { installAdvice } from './init/install-advice.ts'
import { addScripts } from './init/npm-scripts.ts'
import { starter } from './init/starter.ts'
import { githubWorkflow } from './init/workflow.ts'

const usage = {
  call: 'init [src...]',
  about: 'Writes a config, a first page and npm scripts. It leaves alone whatever is there already.',
  flags: {
    deploy: { choices: ['github'], help: 'Add a workflow that publishes the site to GitHub Pages' },
    starter: { help: 'Copy a component and its page to begin from' },
    quiet: commonFlags.quiet,
  },
} as const

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, usage)
  if (!call) return 0
  const { deploy, starter: withStarter = false, quiet } = call.flags
  const cwd = process.cwd()
  const loaded = await loadOptions({ cwd, overrides: { src: call.src }, needsSource: false })
  const config = loaded.configFiles.find((file) => path.basename(file).startsWith('sassfolio.') && existsSync(file))
  const options = {
    ...loaded.options,
    src: chooseSource(loaded.options, withStarter),
    out: config ? loaded.options.out : chooseOutput(loaded.options),
  }
  const content = options.content ?? path.join(cwd, 'content')
  const manifest = path.join(cwd, 'package.json')
  const scripts = addScripts(manifest)
  const copy = withStarter ? starter(options.src, content) : undefined

  const log = terminalLog({ quiet })
  const files = {
    [config ?? path.join(cwd, 'sassfolio.config.json')]: configText(options),
    [path.join(content, 'getting-started.md')]: FIRST_PAGE,
    ...copy?.files,
    ...(deploy && githubWorkflow(cwd, options.out)),
  }
  for (const [file, text] of Object.entries(files)) create(file, text, log)
  if (scripts.added.length > 0) {
    writeFileSync(manifest, scripts.text)
    log.note(`Added to package.json: ${scripts.added.join(', ')}`)
  }
  if (scripts.taken.length > 0) log.note(`Kept your own scripts: ${scripts.taken.join(', ')}`)

  const steps = [
    !scripts.dependsOnSassfolio && installAdvice(fileURLToPath(import.meta.url)),
    copy?.folder && `Load \`${copy.folder}\` from your entry point, so that its demos are styled.`,
    deploy && "In the repository's Settings, under Pages, set the source to GitHub Actions.",
    `Add ${shownPath(options.out)} to .gitignore.`,
    'Run `npx sassfolio dev` to see the site.',
  ]
  log.note(['\nNext:', ...steps.filter(Boolean)].join('\n  '))
  return 0
}

function chooseSource({ src, projectRoot }: Options, withStarter: boolean): string[] {
  const missing = src.find((source) => !withStarter && !/[*?{[]/.test(source) && !existsSync(source))
  if (missing) throw usageError(`${shownPath(missing)} does not exist.`, 'Correct it, or add --starter to begin there.')
  if (src.length > 0) return src
  try {
    return [findSource(projectRoot)]
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    if (withStarter) return [path.join(projectRoot, 'scss')]
    const remedy = 'Name the folder, as in `sassfolio init path/to/scss`, or begin one with --starter.'
    throw usageError(error.diagnostic.message, remedy)
  }
}

/** In many projects `site` is already the source of a website. */
function chooseOutput({ out, projectRoot }: Options): string {
  const isTaken = out === path.join(projectRoot, 'site') && existsSync(out) && !existsSync(path.join(out, MANIFEST))
  return isTaken ? path.join(projectRoot, 'sass-docs') : out
}

function create(file: string, text: string, log: Log): void {
  const isThere = lstatSync(file, { throwIfNoEntry: false })
  if (!isThere) {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text, { flag: 'wx' })
  }
  log.note(`${isThere ? 'Kept' : 'Wrote'} ${shownPath(file)}`)
}
