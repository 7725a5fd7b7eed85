import parseValue from 'postcss-value-parser'
import type { Stylesheet } from '../../model/evaluation.ts'
import type { TracedCss } from './traced.ts'

/** Sass writes each declaration on a line of its own, so the CSS need not be parsed for this. */
export function relativeUrls({ css, segmentsOf, sources }: TracedCss): Stylesheet['urls'] {
  const urls = new Map<string, Stylesheet['urls'][number]>()
  for (const [index, line] of css.split('\n').entries()) {
    if (!/^\s+[^\s*/].*(url|image-set)\(/i.test(line)) continue
    for (const url of addressesIn(line)) {
      // A value that came from a variable has a segment of its own, and that file comes first.
      for (const [, source] of segmentsOf(index).toReversed()) {
        const file = sources[source] ?? ''
        urls.set(`${url}\n${file}`, { url, file })
      }
    }
  }
  return [...urls.values()]
}

function addressesIn(declaration: string): string[] {
  const addresses: string[] = []
  parseValue(declaration).walk((node) => {
    if (node.type !== 'function') return
    if (/^url$/i.test(node.value)) addresses.push(node.nodes[0]?.value ?? '')
    if (!/image-set$/i.test(node.value)) return
    for (const { type, value } of node.nodes) if (type === 'string') addresses.push(value)
  })
  return addresses.filter((address) => !/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(address))
}
