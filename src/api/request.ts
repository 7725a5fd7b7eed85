import path from 'node:path'
import type { ConfigRequest } from '../config/index.ts'
import { kindAt } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import type { ProjectOptions } from './types.ts'

/** Parts the options that say where the config is from those that override it. */
export function configRequest({ cwd = '.', configFile, ...overrides }: ProjectOptions): ConfigRequest {
  if (typeof cwd !== 'string' || kindAt(cwd) !== 'folder') {
    const message = `\`cwd\` names ${cwd}, which is not a folder.`
    throw new UserError({ code: 'missing-path', message, remedy: "Give the path of the project's folder." }, 2)
  }
  return { cwd: path.resolve(cwd), configFile, overrides }
}
