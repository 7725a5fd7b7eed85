import { existsSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import { contains } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'

/** Refuses an output folder that would mix the site with what it is made from. */
export function checkOutputFolder({ out, projectRoot, src, content }: Options): void {
  const refuse = (reason: string): never => {
    const remedy = 'Give the site a folder of its own, such as --out site.'
    throw new UserError({ code: 'unsafe-output', message: `The output folder ${out} ${reason}.`, remedy }, 2)
  }
  const real = realPath(out)
  const keepOut = (name: string, input: string): void => {
    const realInput = realPath(input)
    if (!contains(real, realInput)) return
    refuse(contains(realInput, real) ? `is ${name}` : `contains ${name}, ${input}`)
  }

  if (existsSync(out) && !statSync(out).isDirectory()) refuse('is a file')
  keepOut("the project's root", projectRoot)
  for (const source of src) keepOut('the source', source)
  if (!content) return
  keepOut('the content folder', content)
  if (contains(realPath(content), real)) refuse('is in the content folder, where its Markdown would be read as content')
}

/** Follows links as far as the path exists. The rest may be a folder yet to be made, or a glob. */
function realPath(file: string): string {
  if (existsSync(file)) return realpathSync.native(file)
  const parent = path.dirname(file)
  return parent === file ? file : path.join(realPath(parent), path.basename(file))
}
