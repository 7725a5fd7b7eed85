import selectorParser, { type Node } from 'postcss-selector-parser'

/** A compound selector: `> li.item`. */
export interface Compound {
  /** What joins it to the compound before: a space, `>`, `+` or `~`. */
  combinator: string
  tag?: string
  classes: string[]
  /** The value of its `[type=…]`. */
  type?: string
  /** The classes that its `:not()` rules out. */
  without: string[]
  pseudoElement?: string
  /** Whether it needs a state, an id or an attribute that plain markup lacks. */
  isConditional: boolean
}

const STRUCTURAL = /^:(first-|last-|nth-|only-|link$|any-link$|root$|not$)/

/** Most selectors have only tags, classes, combinators and pseudos without arguments, and need no parser. */
const PLAIN = /^[\w .:>+~-]+$/

const emptyCompound = (combinator: string): Compound => ({ combinator, classes: [], without: [], isConditional: false })

function addPseudo(pseudo: string, compound: Compound): void {
  if (/^(::|:before$|:after$)/.test(pseudo)) compound.pseudoElement = pseudo.replace(/^:+/, '')
  else compound.isConditional ||= !STRUCTURAL.test(pseudo)
}

function addNodes(nodes: Node[], compounds: Compound[]): void {
  for (const node of nodes) {
    const compound = compounds.at(-1) ?? emptyCompound('')
    if (node.type === 'combinator') compounds.push(emptyCompound(node.value))
    else if (node.type === 'class') compound.classes.push(node.value)
    else if (node.type === 'tag') compound.tag = node.value.toLowerCase()
    else if (node.type === 'attribute' && node.attribute === 'type') compound.type = node.value
    else if (node.type !== 'pseudo') compound.isConditional ||= node.type !== 'universal'
    else if (/^:(is|where)$/.test(node.value)) addNodes(node.first?.nodes ?? [], compounds)
    else if (node.value === ':not') node.walkClasses((excluded) => void compound.without.push(excluded.value))
    else addPseudo(node.value, compound)
  }
}

function plainCompounds(selector: string): Compound[] {
  return [...selector.matchAll(/([ >+~]*)([^ >+~]+)/g)].map(([, combinator = '', text = '']) => {
    const compound = emptyCompound(combinator.trim() || combinator)
    for (const part of text.match(/(?:\.|:+)?[\w-]+/g) ?? []) {
      if (part.startsWith('.')) compound.classes.push(part.slice(1))
      else if (part.startsWith(':')) addPseudo(part, compound)
      else compound.tag = part.toLowerCase()
    }
    return compound
  })
}

/** Of `:is()` and `:where()`, only the first choice is followed. A selector that cannot be read has no compounds. */
export function compoundsOf(selector: string): Compound[] {
  if (PLAIN.test(selector)) return plainCompounds(selector)
  try {
    const compounds = [emptyCompound('')]
    addNodes(selectorParser().astSync(selector).first.nodes, compounds)
    return compounds
  } catch {
    return []
  }
}
