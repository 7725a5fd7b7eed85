import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Root } from 'postcss'
import { diskPath } from '../../compiler/paths.ts'
import { digest } from '../../compiler/sources.ts'
import type { CompiledSelector, Stylesheet } from '../../model/evaluation.ts'
import type { CompiledTokens } from '../../model/property.ts'
import type { CompiledComment } from '../anchors.ts'
import type { CompiledEntry } from '../entry-compile.ts'
import { loadedPaths, type Session } from '../session.ts'
import { type Attributor, createAttributor } from './attribution.ts'
import { extensionFinder } from './extensions.ts'
import { minify } from './minify.ts'
import { parseCss } from './parse.ts'
import { compiledSelectors } from './selectors.ts'
import { compiledTokens } from './tokens.ts'
import { sourceMapJson, traceCss } from './traced.ts'
import { relativeUrls } from './urls.ts'

export interface CssAnalysis {
  stylesheet: Stylesheet
  comments: CompiledComment[]
  selectors: CompiledSelector[]
  tokens?: CompiledTokens
}

/**
 * Traces the library's CSS to its source, minifies it, and lists its selectors and comments. It pauses between its
 * steps, so that Sass can be given its next compile.
 */
export async function analyzeCss(
  { library, program, task, outcome }: CompiledEntry,
  session: Session,
  onStylesheet?: (stylesheet: Stylesheet) => void,
): Promise<CssAnalysis> {
  const paths = loadedPaths(outcome.inputs)
  // Lines move with comments, which the compile's own key leaves out.
  const subject = [task.program, outcome.css, ...paths, ...paths.map((path) => session.tree.read(path))]
  const key = `css:${digest([...session.reading.files.map(({ path }) => session.pathOf(path)), ...subject].join('\0'))}`
  const known = session.cache.get<CssAnalysis>(key)
  if (known) {
    onStylesheet?.(known.stylesheet)
    return known
  }

  const traced = traceCss(session, task, outcome)
  let sourceMap: string | undefined
  const stylesheet: Stylesheet = {
    program,
    loads: library.loads,
    css: traced.css,
    // It is made on first use, so that the dev server can restyle its demos sooner.
    get sourceMap() {
      sourceMap ??= sourceMapJson(
        traced.sources,
        Array.from({ length: traced.lineCount }, (_, line) => traced.segmentsOf(line)),
      )
      return sourceMap
    },
    loaded: paths.map((path) => diskPath(path)),
    urls: relativeUrls(traced),
  }
  onStylesheet?.(stylesheet)

  await nextTurn()
  const whole = { ...stylesheet }
  await nextTurn()
  const root = parseCss(traced.css)
  if (!root) return { stylesheet: whole, comments: [], selectors: [] }
  const attributor = createAttributor(session, traced)
  const minified = minify(root, traced)
  await nextTurn()
  const comments = session.reading.anchors.length > 0 ? commentsOf(root, attributor) : []
  const selectors = compiledSelectors(root, attributor, extensionFinder(session, outcome, attributor))
  await nextTurn()
  const analysis = { stylesheet: { ...whole, minified }, comments, selectors, tokens: compiledTokens(root, attributor) }
  session.cache.set(key, analysis)
  return analysis
}

function commentsOf(root: Root, attributor: Attributor): CompiledComment[] {
  const comments: CompiledComment[] = []
  root.walkComments((comment) => {
    const text = attributor.ofNode(comment)?.text
    if (text) comments.push({ file: text.file, line: text.line, cssLine: comment.source?.start?.line ?? 1 })
  })
  return comments
}
