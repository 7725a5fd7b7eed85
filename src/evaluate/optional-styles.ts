import type { Root } from 'postcss'
import type { Outcome } from '../compiler/job.ts'
import type { CompiledSelector, OptionalStyles } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import { withoutRequests } from '../sass/css-urls.ts'
import { configures } from '../sass/loads.ts'
import { groupBy } from '../support/group-by.ts'
import type { Attributor } from './css/attribution.ts'
import { classesOf } from './css/classes.ts'
import { conditionsOf, parseCss } from './css/parse.ts'
import { compiledSelectors, declarationsOf } from './css/selectors.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { NOTE_START, quotedUrl, SEPARATOR } from './program.ts'
import type { Session } from './session.ts'

const OPENS_RULE = /^[.:[#a-z]/m

/** Each attempt loads the library again. */
const MAX_ATTEMPTS = 4

/** The CSS of each file that no entry point loads, as it compiles after the library. One that does not is left out. */
export async function optionalStyles(
  library: LoadedLibrary,
  main: Promise<CompiledSelector[]>,
  session: Session,
): Promise<OptionalStyles[]> {
  let files = library.compiles ? optionalFiles(library, session) : []
  for (let attempt = 1; files.length > 0 && attempt <= MAX_ATTEMPTS; attempt++) {
    const outcome = await compileOnTop(files, library, session)
    if (!outcome.failure) {
      const known = groupBy(await main, ({ selector }) => selector)
      const parts = outcome.css.split(SEPARATOR).slice(1)
      return files.flatMap((file, index) => stylesOf(file, parts[index] ?? '', known))
    }
    const failed = failedIndex(files, outcome, session)
    if (failed < 0 || outcome.failure.timedOut) break
    // The last attempt keeps to the files that have already compiled.
    files = attempt === MAX_ATTEMPTS - 1 ? files.slice(0, failed) : files.toSpliced(failed, 1)
  }
  return []
}

/** A class of the main stylesheet keeps its file. */
export function withOptionalClasses(classes: Library['classes'], optional: OptionalStyles[]): Library['classes'] {
  const known = new Set(classes.map(({ name }) => name))
  const added = classesOf(optional.flatMap(({ selectors }) => selectors))
  return [...classes, ...added.filter(({ name }) => !known.has(name))]
}

/** A bundle that imports styled files, or configures a module, is another build of the library and not a part of it. */
function optionalFiles({ files, graph }: LoadedLibrary, { reading, tree, pathOf }: Session): string[] {
  const loaded = new Set(files)
  const styled = reading.files.filter(({ hasStyles, text }) => hasStyles && OPENS_RULE.test(text))
  const styledPaths = new Set(styled.map(({ path }) => path))
  const importsStyles = (file: string): boolean =>
    graph
      .loadsOf(file)
      .some(
        (load) =>
          load.rule === 'import' && load.file && graph.reachedFrom(load.file).some((each) => styledPaths.has(each)),
      )
  return styled
    .filter(({ path, role }) => role === 'library' && !loaded.has(path) && !importsStyles(path))
    .map(({ path }) => path)
    .filter((file) => !tree.parse(pathOf(file)).statements.some(configures))
}

/** Inside `@at-root`, a file sees the library's globals but keeps its own from the next file. */
async function compileOnTop(files: string[], library: LoadedLibrary, session: Session): Promise<Outcome> {
  const blocks = files.map((file) => {
    const load =
      library.graph.ruleFor(file) === 'import'
        ? `@at-root { @import ${quotedUrl(file)}; }`
        : `@include sassfolio-meta.load-css(${quotedUrl(file)});`
    return `${NOTE_START} {} ${SEPARATOR} ${load}`
  })
  const program = `@use "sass:meta" as sassfolio-meta;\n${library.program}${blocks.join('\n')}`
  const extendsOthers = files.some((file) => session.source(session.pathOf(file)).text.includes('@extend'))
  // The CSS is all that is wanted, so no values are reported.
  return session.run({ program, purpose: 'examples', ...(extendsOthers ? {} : await library.omissions()) })
}

/** A failed `@extend` shows only when the compile ends, so the trace goes before the count of files that were begun. */
function failedIndex(files: string[], { failure, notes }: Outcome, { fileOf }: Session): number {
  const traced = failure?.trace.map(({ path }) => files.indexOf(fileOf(path))).findLast((index) => index >= 0)
  return traced ?? notes.filter(([kind]) => kind === 'next').length - 1
}

function stylesOf(file: string, css: string, known: Map<string, CompiledSelector[]>): OptionalStyles[] {
  const root = parseCss(css)
  if (!root) return []
  removeKnownRules(root, known)
  const attributor: Attributor = { ofNode: () => ({ file, text: { file, line: 1, offset: 0 } }), headsAt: () => [] }
  const selectors = compiledSelectors(root, attributor, () => undefined)
  // The site publishes the images and fonts of the main stylesheet alone.
  return selectors.length > 0 ? [{ file, css: withoutRequests(root.toString().trim()), selectors }] : []
}

/** Sass writes the CSS of a module again for each file that is loaded in this way. */
function removeKnownRules(root: Root, known: Map<string, CompiledSelector[]>): void {
  root.walkRules((rule) => {
    const values = declarationsOf(rule).join()
    const isSame = ({ conditions, declarations }: CompiledSelector): boolean =>
      declarations.join() === values && conditions.join() === conditionsOf(rule.parent).join()
    if (rule.selectors.every((selector) => known.get(selector)?.some(isSame))) rule.remove()
  })
}
