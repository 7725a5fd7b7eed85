import { Parser } from 'htmlparser2'
import selectorParser from 'postcss-selector-parser'
import type { CompiledSelector } from '../../model/evaluation.ts'
import { escapeHtml } from '../../support/html.ts'

/** What a KSS modifier such as `a.chip--link[aria-current]:hover` asks of the markup. */
interface Modifier {
  classes: string[]
  states: string[]
  attributes: [name: string, value: string][]
}

function parseModifier(name: string): Modifier {
  const modifier: Modifier = { classes: [], states: [], attributes: [] }
  for (const node of nodesOf(name)) {
    if (node.type === 'class') modifier.classes.push(node.value)
    else if (node.type === 'pseudo' && node.nodes.length === 0) modifier.states.push(node.value.replace(/^:+/, ''))
    else if (node.type === 'attribute') modifier.attributes.push([node.attribute, node.value ?? ''])
  }
  return modifier
}

function nodesOf(name: string): selectorParser.Node[] {
  try {
    return selectorParser().astSync(name).first.nodes
  } catch {
    return []
  }
}

/** The text of `modifier_class`, not yet escaped. As in KSS, the state `:hover` becomes `pseudo-class-hover`. */
export function modifierClass(name: string): string {
  const { classes, states } = parseModifier(name)
  return [...classes, ...states.map((state) => `pseudo-class-${state}`)].join(' ')
}

/** Sets a modifier's attributes on the first element whose start tag holds `mark`, or else on the first element. */
export function withModifierAttributes(html: string, name: string, mark: RegExp): string {
  const { attributes } = parseModifier(name)
  if (attributes.length === 0) return html
  const tags: { nameEnd: number; text: string }[] = []
  const parser = new Parser({
    onopentag(tag, _, isImplied) {
      const { startIndex, endIndex } = parser
      if (!isImplied) tags.push({ nameEnd: startIndex + 1 + tag.length, text: html.slice(startIndex, endIndex + 1) })
    },
  })
  parser.end(html)
  const at = (tags.find(({ text }) => text.search(mark) >= 0) ?? tags[0])?.nameEnd
  // Of two attributes with one name, HTML keeps the first.
  const written = attributes.map(([key, value]) => ` ${escapeHtml(key)}${value && `="${escapeHtml(value)}"`}`).join('')
  return at === undefined ? html : html.slice(0, at) + written + html.slice(at)
}

/** A reader cannot hover over every demo at once, so the rules of a modifier's states are repeated for classes. */
export function stateRules(name: string, selectors: CompiledSelector[]): string {
  const states = parseModifier(name).states.filter((state) => /^[\w-]+$/.test(state))
  if (states.length === 0) return ''
  const pattern = new RegExp(`:(${states.join('|')})(?![\\w-])`, 'g')
  return selectors
    .filter(({ selector }) => selector.search(pattern) >= 0)
    .map(({ selector, conditions, declarations }) => {
      const body = declarations.map(([property, value]) => `${property}:${value}`).join(';')
      const rule = `${selector.replace(pattern, '.pseudo-class-$1')}{${body}}`
      return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, rule)
    })
    .join('\n')
}
