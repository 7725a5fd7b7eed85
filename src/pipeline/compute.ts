import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { defaultOptions } from '../config/defaults.ts'
import { withTemporaryFolder } from '../support/temporary-folder.ts'
import { analyze } from './analyze.ts'

const BUILT_IN_MODULES = ['color', 'list', 'map', 'math', 'string']

/** Asks Sass for the values of expressions, as the variables of a library. One that it refuses stays as it is. */
export function computeExpressions(expressions: string[]): Promise<Map<string, string>> {
  return withTemporaryFolder(async (folder) => {
    const uses = BUILT_IN_MODULES.map((name) => `@use "sass:${name}";`)
    const variables = expressions.map((expression, index) => `$value-${index}: ${expression};`)
    writeFileSync(path.join(folder, 'values.scss'), [...uses, ...variables].join('\n'))
    const { library } = await analyze({ ...defaultOptions(folder, [folder], path.join(folder, 'site')), cache: false })
    const values = new Map(library.items.map(({ name, computed }) => [name, computed]))
    return new Map(expressions.map((expression, index) => [expression, values.get(`value-${index}`) ?? expression]))
  })
}
