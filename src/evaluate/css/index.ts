import { type Declaration, parse, type Root } from 'postcss'
import parseValue from 'postcss-value-parser'
import type { CompiledSelector, Stylesheet } from '../../model/evaluation.ts'
import type { CompiledComment } from '../anchors.ts'
import type { Outcome, Task } from '../sass/job.ts'
import type { Session } from '../session.ts'
import { type Authorship, authorship } from './authorship.ts'
import { extensionFinder } from './extensions.ts'
import { minify } from './minify.ts'
import { compiledSelectors } from './selectors.ts'
import { sourceMapJson, type TracedCss, traceCss } from './traced.ts'

export interface StudiedCss {
  stylesheet: Pick<Stylesheet, 'css' | 'sourceMap' | 'minified' | 'urls'>
  comments: CompiledComment[]
  /** The slow part, which the demos need not wait for. */
  selectors(): CompiledSelector[]
}

export function studyCss(session: Session, task: Task, outcome: Outcome): StudiedCss {
  const traced = traceCss(session, task, outcome)
  const authors = authorship(session, traced)
  const root = parsed(traced.css)
  return {
    stylesheet: {
      css: traced.css,
      sourceMap: sourceMapJson(traced.sources, traced.segments),
      minified: root && minify(root, traced),
      urls: root ? relativeUrls(root, traced) : [],
    },
    comments: root ? commentsOf(root, authors) : [],
    selectors: () => (root ? compiledSelectors(root, authors, extensionFinder(session, outcome, authors)) : []),
  }
}

/** Interpolation lets Sass write text that is not CSS. */
export function parsed(css: string): Root | undefined {
  try {
    return parse(css, { map: false })
  } catch {
    return undefined
  }
}

function commentsOf(root: Root, authors: Authorship): CompiledComment[] {
  const comments: CompiledComment[] = []
  root.walkComments((comment) => {
    const text = authors.ofNode(comment)?.text
    if (text) comments.push({ file: text.file, line: text.line, cssLine: comment.source?.start?.line ?? 1 })
  })
  return comments
}

function relativeUrls(root: Root, traced: TracedCss): Stylesheet['urls'] {
  const urls = new Map<string, Stylesheet['urls'][number]>()
  root.walkDecls((declaration) => {
    for (const url of addressesIn(declaration)) {
      // The value has a segment of its own where it came from a variable, which may be another file's.
      const segments = traced.segments[(declaration.source?.start?.line ?? 0) - 1] ?? []
      for (const [, source] of segments.toReversed()) {
        const file = traced.sources[source] ?? ''
        urls.set(`${url}\n${file}`, { url, file })
      }
    }
  })
  return [...urls.values()]
}

function addressesIn({ value }: Declaration): string[] {
  if (!/url\(|image-set\(/i.test(value)) return []
  const addresses: string[] = []
  parseValue(value).walk((node) => {
    if (node.type !== 'function') return
    if (/^url$/i.test(node.value)) addresses.push(node.nodes[0]?.value ?? '')
    if (/image-set$/i.test(node.value))
      addresses.push(...node.nodes.flatMap((each) => (each.type === 'string' ? [each.value] : [])))
  })
  return addresses.filter((address) => !/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(address))
}
