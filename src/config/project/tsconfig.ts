import path from 'node:path'
import { kindAt } from '../../support/paths.ts'
import type { BuildFacts } from './build-facts.ts'
import { fieldAt, readJson, stringsIn } from './data-files.ts'

const TSCONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']

/** The project's TypeScript configs, with those of its own that they extend or refer to. The strongest is first. */
export function tsconfigFiles(projectRoot: string): string[] {
  const files = new Set(TSCONFIG_NAMES.map((name) => path.join(projectRoot, name)))
  for (const file of files) {
    const config = readJson(file)
    const parents = stringsIn(fieldAt(config, 'extends')).filter((each) => each.startsWith('.'))
    for (const written of [...parents.toReversed(), ...stringsIn(fieldAt(config, 'references'))]) {
      const target = path.resolve(path.dirname(file), written)
      const found = [target, `${target}.json`].find((each) => kindAt(each) === 'file')
      if (found) files.add(found)
    }
  }
  return [...files]
}

/** `"@/*": ["src/*"]` is the alias `@`, and `baseUrl` is a load path. */
export function tsconfigFacts(projectRoot: string): BuildFacts[] {
  const withoutWildcard = (pattern: string): string => pattern.replace(/\/?\*$/, '')
  return tsconfigFiles(projectRoot).map((file) => {
    const settings = fieldAt(readJson(file), 'compilerOptions')
    const bases = stringsIn(fieldAt(settings, 'baseUrl')).map((each) => path.resolve(path.dirname(file), each))
    const resolve = (target: string): string => path.resolve(bases[0] ?? path.dirname(file), withoutWildcard(target))
    const paths = Object.entries(fieldAt(settings, 'paths') ?? {})
    const alias = paths.map(([pattern, targets]) => [withoutWildcard(pattern), stringsIn(targets).map(resolve)])
    return { origin: path.basename(file), alias: Object.fromEntries(alias), loadPaths: bases }
  })
}
