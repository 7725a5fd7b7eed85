import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Root } from 'postcss'
import { digest, diskPath } from '../../compiler/sources.ts'
import type { CompiledSelector, Stylesheet } from '../../model/evaluation.ts'
import { inSlices } from '../../support/in-slices.ts'
import type { CompiledComment } from '../anchors.ts'
import type { CompiledEntry } from '../entry-compile.ts'
import { loadedPaths, type Session } from '../session.ts'
import { type Authorship, authorship } from './authorship.ts'
import { extensionFinder } from './extensions.ts'
import { minify } from './minify.ts'
import { parsed } from './parse.ts'
import { compiledSelectors } from './selectors.ts'
import { sourceMapJson, traceCss } from './traced.ts'
import { relativeUrls } from './urls.ts'

export interface StudiedCss {
  stylesheet: Stylesheet
  comments: CompiledComment[]
  selectors: CompiledSelector[]
}

/** Reads the library's CSS. It pauses between its steps, so that Sass is handed its next jobs and works meanwhile. */
export async function studyCss(
  { library, task, outcome }: CompiledEntry,
  session: Session,
  onStylesheet?: (stylesheet: Stylesheet) => void,
): Promise<StudiedCss> {
  const paths = loadedPaths(outcome.inputs)
  // Lines move with comments, which the compile's own key leaves out.
  const subject = [task.program, outcome.css, ...paths, ...paths.map((path) => session.tree.read(path))]
  const key = `css:${digest([...session.reading.files.map(({ path }) => session.pathOf(path)), ...subject].join('\0'))}`
  const known = session.cache.get<StudiedCss>(key)
  if (known) {
    onStylesheet?.(known.stylesheet)
    return known
  }

  if (!onStylesheet) await nextTurn()
  const traced = traceCss(session, task, outcome)
  let sourceMap: string | undefined
  const stylesheet: Stylesheet = {
    program: library.program,
    loads: library.loads,
    css: traced.css,
    // Restyling a demo should not wait for it.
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

  await inSlices(Array(traced.lineCount).keys(), traced.segmentsOf)
  const whole = { ...stylesheet }
  await nextTurn()
  const root = parsed(traced.css)
  if (!root) return { stylesheet: whole, comments: [], selectors: [] }
  await nextTurn()
  const authors = authorship(session, traced)
  const minified = minify(root, traced)
  const comments = session.reading.anchors.length > 0 ? commentsOf(root, authors) : []
  await nextTurn()
  const selectors = await compiledSelectors(root, authors, extensionFinder(session, outcome, authors))
  const studied = { stylesheet: { ...whole, minified }, comments, selectors }
  session.cache.set(key, studied)
  return studied
}

function commentsOf(root: Root, authors: Authorship): CompiledComment[] {
  const comments: CompiledComment[] = []
  root.walkComments((comment) => {
    const text = authors.ofNode(comment)?.text
    if (text) comments.push({ file: text.file, line: text.line, cssLine: comment.source?.start?.line ?? 1 })
  })
  return comments
}
