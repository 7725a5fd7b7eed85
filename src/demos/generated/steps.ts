import selectorParser, { type Node } from 'postcss-selector-parser'

/** One compound of a selector: `> li.item`. */
export interface Step {
  /** What joins it to the step before: a space, `>`, `+` or `~`. */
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

const emptyStep = (combinator: string): Step => ({ combinator, classes: [], without: [], isConditional: false })

function addPseudo(pseudo: string, step: Step): void {
  if (/^(::|:before$|:after$)/.test(pseudo)) step.pseudoElement = pseudo.replace(/^:+/, '')
  else step.isConditional ||= !STRUCTURAL.test(pseudo)
}

function addNodes(nodes: Node[], steps: Step[]): void {
  for (const node of nodes) {
    const step = steps.at(-1) ?? emptyStep('')
    if (node.type === 'combinator') steps.push(emptyStep(node.value))
    else if (node.type === 'class') step.classes.push(node.value)
    else if (node.type === 'tag') step.tag = node.value.toLowerCase()
    else if (node.type === 'attribute' && node.attribute === 'type') step.type = node.value
    else if (node.type !== 'pseudo') step.isConditional ||= node.type !== 'universal'
    else if (/^:(is|where)$/.test(node.value)) addNodes(node.first?.nodes ?? [], steps)
    else if (node.value === ':not') node.walkClasses((excluded) => void step.without.push(excluded.value))
    else addPseudo(node.value, step)
  }
}

function plainSteps(selector: string): Step[] {
  return [...selector.matchAll(/([ >+~]*)([^ >+~]+)/g)].map(([, joint = '', compound = '']) => {
    const step = emptyStep(joint.trim() || joint)
    for (const part of compound.match(/(?:\.|:+)?[\w-]+/g) ?? []) {
      if (part.startsWith('.')) step.classes.push(part.slice(1))
      else if (part.startsWith(':')) addPseudo(part, step)
      else step.tag = part.toLowerCase()
    }
    return step
  })
}

/** Of `:is()` and `:where()`, only the first choice is followed. A selector that cannot be read has no steps. */
export function stepsOf(selector: string): Step[] {
  if (PLAIN.test(selector)) return plainSteps(selector)
  try {
    const steps = [emptyStep('')]
    addNodes(selectorParser().astSync(selector).first.nodes, steps)
    return steps
  } catch {
    return []
  }
}
