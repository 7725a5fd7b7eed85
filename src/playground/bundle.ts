import path from 'node:path'
import { sassPath } from '../compiler/paths.ts'
import { exampleSyntax } from '../evaluate/examples/rules.ts'
import { scopeFinder } from '../evaluate/examples/scope.ts'
import { openWorkspace, registerEntry } from '../evaluate/workspace.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { urlPrefix } from '../read/modules/reach.ts'
import { loadName } from '../read/paths.ts'
import type { Syntax } from '../sass/syntax.ts'
import type { SourceBundle } from './browser/source-bundle.ts'
import { loadedFiles } from './loaded-files.ts'
import { publicPaths } from './public-paths.ts'

export interface PlaygroundInput {
  reading: Reading
  evaluation: Evaluation
  options: Options
  urlMap: Record<string, string>
}

/** What pages let a reader edit: the files of its variables, and the code of its examples with the files that it names. */
function editable(
  { reading, options }: PlaygroundInput,
  scopeOf: ReturnType<typeof scopeFinder>,
): { files: string[]; snippets: { code: string; syntax: Syntax }[] } {
  const shown = reading.items.filter(({ access }) => options.access.includes(access))
  const examples = [
    ...shown.flatMap((item) => (item.examples ?? []).map((example) => ({ ...example, item }))),
    ...reading.content.flatMap(({ demos }) => demos.map((demo) => ({ ...demo, item: undefined }))),
  ].filter(({ language }) => /^s[ac]ss$/.test(language))
  const named = examples.flatMap(({ code, language, item }) => {
    const { extraLoads, namespaces } = scopeOf(code, exampleSyntax(language, code), item)
    return [...extraLoads.map(({ file }) => file), ...Object.values(namespaces)]
  })
  const configurable = shown.flatMap(({ configurable, file, reach }) =>
    configurable ? [reach?.file ?? file, file] : [],
  )
  return {
    files: [...configurable, ...named],
    snippets: examples.map(({ code, language }) => ({ code, syntax: exampleSyntax(language, code) })),
  }
}

function withoutDocs({
  id,
  kind,
  name,
  declaredName,
  file,
  line,
  endLine,
  access,
  reach,
  configurable,
  uses,
}: Item): Item {
  const needed = kind === 'variable' || kind === 'function' ? uses : undefined
  return { id, kind, name, declaredName, file, line, endLine, access, reach, configurable, uses: needed }
}

/** The files that Sass loaded for the stylesheet, and for anything else that a reader can edit. */
export function sourceBundle(input: PlaygroundInput, stylesheet: Stylesheet): SourceBundle {
  const { reading, evaluation, options, urlMap } = input
  const workspace = openWorkspace(reading, options)
  const { pathOf, fileOf } = workspace
  registerEntry(workspace, evaluation.library.entry?.file, stylesheet.loads)
  const inStylesheet = new Set(stylesheet.loaded.map((file) => sassPath(file)))
  const wanted = editable(
    input,
    scopeFinder(reading, { loads: stylesheet.loads, files: [...inStylesheet].map(fileOf) }),
  )
  const { files, program } = loadedFiles(
    workspace,
    new Set(evaluation.loaded.map((file) => sassPath(file))),
    [...stylesheet.loads.map(({ file }) => pathOf(file)), ...inStylesheet, ...wanted.files.map(pathOf)],
    [{ code: options.prelude ?? '', syntax: 'scss' }, ...wanted.snippets],
  )

  const names = new Map(files.map((file) => [file.path, fileOf(file.path)]))
  const paths = publicPaths(
    pathOf(''),
    [...names.values()],
    files.flatMap(({ written }) => written),
  )
  const published = (each: string): string => paths.of(names.get(each) ?? '')
  const table = (pairs: [string, string][]): Record<string, string> =>
    Object.fromEntries(pairs.map(([url, target]) => [url, published(target)]))
  const reaches = new Map(reading.files.map(({ path, reach }) => [path, reach]))
  const prefix = urlPrefix(reading.root, options.projectRoot, reading.package)
  const entries = stylesheet.loads.map(({ rule, file, include }): SourceBundle['entries'][number] => {
    const url = reaches.get(file)?.url ?? path.posix.join(prefix, loadName(paths.of(file)))
    return { ...reaches.get(file), rule, url, file: paths.of(file), include }
  })
  const muted = new Set(evaluation.muted?.map(pathOf))
  const bundled = new Set(names.values())
  const ownUrls = [...[...bundled].flatMap((file) => reaches.get(file) ?? []), ...entries]

  return {
    root: paths.root,
    files: files.map(({ path, text, elsewhere }) => ({
      path: published(path),
      text,
      reach: reaches.get(names.get(path) ?? ''),
      inStylesheet: inStylesheet.has(path),
      muted: muted.has(path) || undefined,
      urls: elsewhere.length > 0 ? table(elsewhere) : undefined,
    })),
    urls: { ...table(program.elsewhere), ...Object.fromEntries(ownUrls.map(({ url, file }) => [url, file])) },
    prelude: options.prelude,
    entries,
    items: reading.items.filter(({ kind, file }) => kind !== 'rule' && bundled.has(file)).map(withoutDocs),
    urlMap,
    cssLength: stylesheet.css.length,
  }
}
