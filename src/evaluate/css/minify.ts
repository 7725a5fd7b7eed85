import type { ChildNode, Container, Root } from 'postcss'
import { type Segment, segmentAt, sourceMapJson, type TracedCss } from './traced.ts'

/** Takes out white space and comments, and changes no value. A second compile would double the time spent in Sass. */
export function minify(root: Root, traced: TracedCss): { css: string; sourceMap: string } {
  const segments: Segment[][] = [[]]
  let css = ''
  let lineStart = 0

  function write(text: string, node?: ChildNode): void {
    const segment = node?.source?.start && segmentAt(traced, node.source.start)
    if (segment) segments.at(-1)?.push([css.length - lineStart, segment[1], segment[2], segment[3]])
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      segments.push([])
      lineStart = css.length + at + 1
    }
    css += text
  }

  function writeChildren(parent: Container): void {
    const nodes = parent.nodes?.filter((node) => node.type !== 'comment' || node.text.startsWith('!')) ?? []
    for (const [index, node] of nodes.entries()) {
      write(headOf(node), node)
      if ('nodes' in node && node.nodes) {
        write('{')
        writeChildren(node)
        write('}')
      } else if (node.type !== 'comment' && (parent === root || index < nodes.length - 1)) write(';')
    }
  }

  writeChildren(root)
  return { css, sourceMap: sourceMapJson(traced.sources, segments) }
}

function headOf(node: ChildNode): string {
  if (node.type === 'rule') return node.selectors.join(',')
  if (node.type === 'atrule') return `@${node.name}${node.params && ` ${node.params}`}`
  if (node.type === 'comment') return node.toString()
  // PostCSS files the `*` and `_` of old browser hacks under white space. An empty custom property needs its space.
  const hack = node.raws.before?.trim() ?? ''
  return `${hack}${node.prop}:${node.value || ' '}${node.important ? '!important' : ''}`
}
