import path from 'node:path'
import { preprocess } from '../compiler/preprocess.ts'
import { textOrNothing } from '../config/project/data-files.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Reach } from '../model/item.ts'
import type { Code } from '../model/page.ts'
import { namespaceFor, urlPrefix } from '../read/modules/reach.ts'
import { loadName } from '../read/paths.ts'
import { loadRulesIn } from '../sass/loads.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { hasFrontMatter } from '../sass/template.ts'
import { storedPath } from '../support/paths.ts'
import type { PageContext, SiteContext } from './context.ts'
import { loadRule } from './source.ts'

/** More loads than these are a list of the library's files, which no user would write. */
const MAX_LOADS = 6

/** The rule that loads an entry point, which may lie outside the source folder. */
function reachOfLoad({ files, reading, options }: SiteContext, { rule, file }: LibraryLoad): Reach {
  const prefix = urlPrefix(reading.root, options.projectRoot, reading.package)
  const outside = path.posix.join(prefix, loadName(file)).replace(/^\.$/, 'index')
  const url = files.get(file)?.reach.url ?? outside
  return { rule, file, url, namespace: rule === 'use' ? namespaceFor(url) : undefined }
}

/** The Sass that gives a user the whole library. */
export function libraryLoad({ site, snippets }: PageContext): Code | undefined {
  const lines = libraryLoadLines(site)
  return lines ? snippets.code(lines, 'scss') : undefined
}

function libraryLoadLines(site: SiteContext): string | undefined {
  const { library, evaluation, reading, files } = site
  const loads = evaluation.stylesheet?.loads ?? []
  if (loads.length === 0 || loads.length > MAX_LOADS) {
    const reach = files.get(library.entry?.file ?? '')?.reach ?? library.items.find(({ url }) => url)?.reach
    return reach && loadRule(reach)
  }
  const reaches = loads.map((load) => reachOfLoad(site, load))
  const rules = reaches
    .map((reach, index) => {
      const isTaken = reaches.slice(0, index).some(({ namespace }) => namespace && namespace === reach.namespace)
      return isTaken ? { ...reach, namespace: `${reach.namespace}-${index + 1}` } : reach
    })
    .map((reach, index) => ({ reach, include: loads[index]?.include }))
    .sort((a, b) => Number(a.reach.rule === 'import') - Number(b.reach.rule === 'import'))
  return [
    ...loadPathNote(site),
    ...rules.map(({ reach }) => rulesOfTemplate(path.join(reading.root, reach.file)) ?? loadRule(reach)),
    ...rules.flatMap(({ reach: { namespace }, include }) =>
      include ? `@include ${namespace ? `${namespace}.` : ''}${include};` : [],
    ),
  ].join('\n')
}

/** Sass cannot load a file with front matter, so its own loads stand for it. */
function rulesOfTemplate(file: string): string | undefined {
  const written = textOrNothing(file)
  if (!hasFrontMatter(written)) return undefined
  return loadRulesIn(preprocess(written, file), syntaxOf(file)).join('\n')
}

/** A library whose files name each other from the source folder compiles only with that folder on the load path. */
function loadPathNote({ reading, options, t }: SiteContext): string[] {
  const needsRoot = reading.files.some(({ path: from, role, loads }) =>
    loads.some(({ url, file }) => {
      const isFromRoot = file && loadName(file) === loadName(url)
      return role === 'library' && isFromRoot && path.posix.dirname(from) !== '.'
    }),
  )
  if (!needsRoot) return []
  const prefix = urlPrefix(reading.root, options.projectRoot, reading.package)
  const isPackage = prefix !== storedPath(options.projectRoot, reading.root) && !reading.package.isPrivate
  const folder = isPackage && reading.package.name ? `node_modules/${prefix}` : prefix || '.'
  return [`// ${t('home.loadPath', { folder })}`]
}
