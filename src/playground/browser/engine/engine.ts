import type * as Sass from 'sass'
import { compileSnippets, type ExampleCompiler } from '../../../evaluate/examples/batch.ts'
import { exampleSyntax } from '../../../evaluate/examples/rules.ts'
import { scopeFinder } from '../../../evaluate/examples/scope.ts'
import { quotedUrl } from '../../../evaluate/program.ts'
import { merged, REPORT_VALUES, USE_REPORT, type Values, valuesOf } from '../../../evaluate/values.ts'
import type { Item } from '../../../model/item.ts'
import { applyUrlMap } from '../../../sass/css-urls.ts'
import { canonicalName, declaredName } from '../../../support/names.ts'
import { readExpression } from '../expression.ts'
import type { Change, CompiledExample, CompiledLibrary, ComputedRow, Jobs } from '../protocol.ts'
import type { SourceBundle } from '../source-bundle.ts'
import { Compiler } from './compiler.ts'
import { Configurer } from './configure.ts'
import { Members } from './members.ts'
import { type Configuration, examplePrelude } from './paste.ts'
import { Questions } from './questions.ts'

const LONGEST_SHOWN = 2000
const LONGEST_PASTE = 500_000

/** Compiles the library and its examples with a reader's changes. It needs no browser, only a Sass. */
export class Engine {
  private readonly bundle: SourceBundle
  private readonly compiler: Compiler
  private readonly members: Members
  private readonly configurer: Configurer
  private readonly scopeOf: ReturnType<typeof scopeFinder>

  constructor(sass: typeof Sass, bundle: SourceBundle) {
    this.bundle = bundle
    this.compiler = new Compiler(sass, bundle)
    this.members = new Members(bundle)
    this.configurer = new Configurer(this.members, new Questions(this.compiler, this.members))
    this.scopeOf = scopeFinder(
      { items: bundle.items, files: bundle.files.flatMap(({ path, reach }) => (reach ? { path, reach } : [])) },
      { loads: bundle.entries, files: bundle.files.flatMap((file) => (file.inStylesheet ? file.path : [])) },
    )
  }

  library(request: Jobs['library']['request']): CompiledLibrary {
    const changes = this.applicable(request.changes)
    const configuration = this.configurer.configure(changes)
    const variables = changes.length > 0 ? request.watched.flatMap((id) => this.members.withId(id) ?? []) : []
    const watched = new Map<string, string[]>()
    for (const item of variables) watched.set(item.file, [...(watched.get(item.file) ?? []), declaredName(item)])
    const { paste, css, notes } = this.compiler.compile(configuration, `${USE_REPORT};\n${REPORT_VALUES}`, { watched })
    if (paste.length > LONGEST_PASTE) throw new Error('The value is too large to show.')
    const loaded = valuesOf({ notes })
    const values = merged(loaded, this.unloadedValues(configuration, watched, loaded))
    return {
      changes,
      dropped: request.changes.length - changes.length,
      paste,
      css,
      demoCss: applyUrlMap(css, this.bundle.urlMap),
      computed: Object.fromEntries(variables.map((item) => [item.id, this.rowsOf(item, values)])),
    }
  }

  async examples({ changes, examples }: Jobs['examples']['request']): Promise<CompiledExample[]> {
    const configuration = this.configurer.configure(this.applicable(changes))
    const prelude = examplePrelude(this.bundle, configuration, this.compiler.routeFor(configuration))
    const snippets = examples.map(({ code, language, item }) => {
      const syntax = exampleSyntax(language, code)
      const scope = { ...this.scopeOf(code, syntax, this.members.withId(item ?? '')), prelude }
      return { code, syntax, scope, fallbackPrelude: this.bundle.prelude }
    })
    const results = await compileSnippets(snippets, this.exampleCompiler())
    return results.map(({ css = '', result = '', error }) => {
      if (error !== undefined) return { error: error.slice(0, LONGEST_SHOWN) }
      return { result: css || result, demoCss: applyUrlMap(css, this.bundle.urlMap) }
    })
  }

  private exampleCompiler(): ExampleCompiler {
    const { files } = this.compiler
    return {
      programPath: files.programPath,
      isLibrary: (url) => files.resolve(url) !== undefined,
      compile: async (program, { syntax }, withStyles) =>
        this.compiler.run(program, { syntax, watched: 'reassigned', quiet: !withStyles }),
    }
  }

  /** A stored change may be older than the library. */
  private applicable(changes: Change[]): Change[] {
    return changes
      .filter(({ variable }) => this.members.withId(variable)?.configurable)
      .map((change) => ({ ...change, value: readExpression(change.value) }))
  }

  /** The entry point need not load the page's own file. If that does not compile after it, its values stay as built. */
  private unloadedValues(configuration: Configuration, watched: Map<string, string[]>, loaded: Values): Values {
    const { files } = this.compiler
    const rules = this.bundle.files
      .filter(({ path }) => watched.has(path) && !loaded.has(files.pathOf(path)))
      .map(({ path, reach }) =>
        reach?.rule === 'import' ? `@import ${quotedUrl(path)};` : `@include meta.load-css(${quotedUrl(path)});`,
      )
    if (rules.length === 0) return new Map()
    try {
      const after = [`${USE_REPORT};`, '@use "sass:meta";', ...rules, REPORT_VALUES].join('\n')
      return valuesOf(this.compiler.compile(configuration, after, { watched, quiet: true }))
    } catch {
      return new Map()
    }
  }

  private rowsOf(item: Item, values: Values): ComputedRow[] {
    const value = values.get(this.compiler.files.pathOf(item.file))?.get(canonicalName(declaredName(item)))
    return (value ? [{ ...value, path: [] }, ...value.leaves.slice(0, LONGEST_SHOWN)] : []).map(
      ({ path, computed, computedType }) => ({
        path,
        value: computed.slice(0, LONGEST_SHOWN),
        type: computedType,
      }),
    )
  }
}
