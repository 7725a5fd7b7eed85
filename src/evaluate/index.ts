import type { Compiler } from '../compiler/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import { anchorsInLoadOrder, anchorsInStylesheet } from './anchors.ts'
import { assembleItems } from './assemble.ts'
import { classesOf } from './css/classes.ts'
import { analyzeCss } from './css/index.ts'
import { chooseEntry, describeEntry, entryFiles } from './entry.ts'
import { compileEntry } from './entry-compile.ts'
import { compileExamples } from './examples/index.ts'
import { loadGraph } from './load-graph.ts'
import { explainNoCss } from './no-css.ts'
import { optionalStyles, withOptionalClasses } from './optional-styles.ts'
import { packageLayout } from './package-layout.ts'
import { unevaluatedBySass2 } from './sass-2.ts'
import { openSession } from './session.ts'
import { unloadedValues } from './unloaded.ts'
import { merged } from './values.ts'
import { openWorkspace, registerEntry } from './workspace.ts'

export interface Tools {
  compiler: Compiler
  cache: Cache
  /** Called as soon as the entry point's CSS is known. */
  onStylesheet?: (stylesheet: Stylesheet) => void
}

/** Asks Sass for the library's CSS, the value of every variable and the result of every example. */
export async function evaluate(reading: Reading, options: Options, tools: Tools): Promise<Evaluation> {
  const workspace = openWorkspace(reading, options)
  const graph = loadGraph(workspace)
  const chosen = chooseEntry(workspace, graph)
  registerEntry(workspace, chosen.file, chosen.loads)
  const session = openSession(workspace, tools.compiler, tools.cache)
  const compiled = await compileEntry(chosen, graph, session)
  const { entry, library, failure } = compiled
  const analysis = library.compiles ? analyzeCss(compiled, session, tools.onStylesheet) : Promise.resolve(undefined)
  const [css, examples, unloaded, optional] = await Promise.all([
    analysis,
    compileExamples(library, session),
    unloadedValues(library, session),
    optionalStyles(
      library,
      analysis.then(
        (each) => each?.selectors ?? [],
        () => [],
      ),
      session,
    ),
  ])
  const { stylesheet, comments = [], selectors = [] } = css ?? {}
  const values = merged(library.values, unloaded.values)
  const items = assembleItems(reading.items, {
    value: (item) => values.get(session.pathOf(item.file))?.get(canonicalName(declaredName(item))),
    example: (_, example) => examples.results.get(example),
  })
  const inStylesheet = anchorsInStylesheet(reading.anchors, comments)
  const hasOutput = selectors.length + inStylesheet.length > 0
  const anchors = hasOutput ? inStylesheet : anchorsInLoadOrder(reading.anchors, library.files)
  const diagnostics: Diagnostic[] = [
    ...compiled.diagnostics,
    ...unloaded.diagnostics,
    ...examples.diagnostics,
    ...unevaluatedBySass2(tools.compiler.name, items, selectors),
  ]
  return {
    library: {
      schema: 1,
      entry: describeEntry(entry, library.loads),
      ...packageLayout(reading, graph, entryFiles(entry)),
      items,
      anchors,
      // An entry point that the user names is the whole stylesheet.
      classes: withOptionalClasses(classesOf(selectors), options.entry ? [] : optional),
      properties: [],
      diagnostics: [...reading.diagnostics, ...diagnostics],
    },
    diagnostics,
    stylesheet,
    failure,
    noCss: stylesheet && !stylesheet.css.includes('{') ? explainNoCss(entry, library, session) : undefined,
    sass: tools.compiler.name,
    optional,
    selectors,
    tokens: css?.tokens,
    demos: examples.demos,
    muted: examples.muted,
    loaded: session.loaded(),
  }
}
