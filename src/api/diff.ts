import { loadOptions } from '../config/index.ts'
import { checkVersion } from '../diff/bump.ts'
import { compare } from '../diff/index.ts'
import { affectedUses } from '../diff/usage/index.ts'
import type { Diff, VersionCheck } from '../model/diff.ts'
import { computeExpressions } from '../pipeline/compute.ts'
import { loadSide } from '../pipeline/sides/index.ts'
import { parseSide } from '../pipeline/sides/spec.ts'
import { findUserFiles, readUserCode } from '../pipeline/user-code.ts'
import { UserError } from '../support/user-error.ts'
import { type OpenLog, openProject, type Project } from './project.ts'
import { configRequest } from './request.ts'
import type { DiffOptions } from './types.ts'

function checkSides({ from, to, usage = [] }: DiffOptions): void {
  const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''
  const wrong =
    (!isName(from) && 'from') || (to !== undefined && !isName(to) && 'to') || (![usage].flat().every(isName) && 'usage')
  if (!wrong) return
  const kinds = wrong === 'usage' ? 'a folder' : 'a folder, a library.json, a git ref or npm:name@version'
  throw new UserError({ code: 'wrong-option', message: `\`${wrong}\` must name ${kinds}.` }, 2)
}

function versionCheckOf({ from, to, bump }: Diff): VersionCheck {
  const result = from.version && to.version && checkVersion(from.version, to.version, bump)
  if (result) return result
  const versions = [from, to].map(
    ({ name, version }) => `${name} has ${version ? `the version ${version}` : 'no version'}`,
  )
  const remedy =
    'Each side needs a package.json with a version such as 1.2.3. A library.json of Sassfolio 0.1 has none.'
  throw new UserError(
    { code: 'no-version', message: `The version cannot be checked: ${versions.join(', and ')}.`, remedy },
    2,
  )
}

/** Waits for both even if one fails, so that nothing is left running. */
async function both<T>(first: Promise<T>, second: Promise<T>): Promise<[T, T]> {
  await Promise.allSettled([first, second])
  return [await first, await second]
}

/** `root` is the new side's source folder, where that is on disk. */
export async function diff(
  request: DiffOptions,
  openLog?: OpenLog,
): Promise<Project & { result: Diff; root?: string }> {
  checkSides(request)
  const { from, to, usage, checkVersion: wantsCheck, entry, ...config } = request
  const call = configRequest(config)
  const [oldSpec, newSpec] = [parseSide(from, call.cwd), parseSide(to, call.cwd)]
  const needsSource = oldSpec.type === 'project' || newSpec.type === 'project'
  const project = await openProject(needsSource ? { ...config, entry } : config, openLog, needsSource)
  const { options, log } = project
  const userFiles = usage === undefined ? undefined : findUserFiles([usage].flat(), options)

  log.progress(`Reading ${oldSpec.name} and ${newSpec.name}`)
  const alone = await loadOptions({ ...call, needsSource: false, skipsConfig: true })
  const settings = {
    project: options,
    call: alone.options,
    entries: needsSource || !entry ? undefined : [entry].flat(),
  }
  const [before, after] = await both(loadSide(oldSpec, settings), loadSide(newSpec, settings))
  const { diff: result, match } = await compare(before.side, after.side, computeExpressions)
  log.progress()

  if (userFiles) {
    const { code, diagnostics } = readUserCode(userFiles, [before.root ?? [], after.root ?? []].flat(), options)
    result.uses = affectedUses(code, match, result.changes)
    result.diagnostics.push(...diagnostics)
  }
  if (wantsCheck) result.versionCheck = versionCheckOf(result)
  return { ...project, result, root: after.root }
}
