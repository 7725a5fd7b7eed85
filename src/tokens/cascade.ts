import type { PropertyRule } from '../model/property.ts'

/** One declaration of a custom property, with its rule. */
export type Declared = PropertyRule['declarations'][number] & { rule: PropertyRule }

/** `:root`, `html` or `*`, alone or in `:is()` or `:where()`, and perhaps with exceptions such as `:not(.dark)`. */
const ROOT =
  /^(?:html|\*|(?:html)?:root(?::root)*|:(?:is|where)\((?:[^()]*, ?)?(?::root|html)(?:,[^()]*)?\))(?::not\([^()]*\))*$/i
/** What holds on a plain screen, for a reader who has stated no preference. */
const DEFAULT_CONDITION =
  /^@(?:layer\b|supports (?!not\b)|media (?:(?:only )?(?:screen|all)|(?:(?:only )?(?:screen|all) and )?\(prefers-[\w-]+: ?(?:light|no-preference)\))$)/

export function holdsByDefault({ conditions }: Pick<PropertyRule, 'conditions'>): boolean {
  return conditions.every((condition) => DEFAULT_CONDITION.test(condition))
}

/** Whether the rule styles the root element of a page that has chosen no theme. */
export function isRootRule(rule: Pick<PropertyRule, 'selectors' | 'conditions'>): boolean {
  return holdsByDefault(rule) && rule.selectors.some((selector) => ROOT.test(selector))
}

/** A pseudo-class or an exception outweighs `html`, and what is inside `:where()` weighs nothing. */
function rootSpecificity({ selectors }: PropertyRule): number {
  const weights = selectors
    .filter((selector) => ROOT.test(selector))
    .map((selector) => selector.replace(/:where\([^()]*\)/g, ''))
    .map((selector) => (selector.match(/:root|:not/g)?.length ?? 0) * 2 + Number(selector.includes('html')))
  return Math.max(...weights)
}

function rank({ important, rule }: Declared): number {
  const isLayered = rule.conditions.some((condition) => condition.startsWith('@layer'))
  return (important ? 2000 : 0) + (isLayered === Boolean(important) ? 1000 : 0) + rootSpecificity(rule)
}

/** The declaration that the root element takes. */
export function winnerAtRoot(declarations: Declared[]): Declared | undefined {
  const candidates = declarations.filter(({ rule }) => isRootRule(rule))
  return candidates.reduce((best, next) => (best && rank(best) > rank(next) ? best : next), candidates[0])
}

/** How far a rule is from a component's base rule, which is one class under no condition. */
function distanceFromBase(rule: PropertyRule): number {
  const parts = rule.selectors.map((selector) => selector.match(/[.#[ >+~]|:+|--/g)?.length ?? 0)
  return (holdsByDefault(rule) ? 0 : 100) + Math.max(1, Math.min(...parts))
}

/** A property's default: the root element's value, or else that of the first of its simplest rules. */
export function defaultDeclaration(declarations: Declared[]): Declared | undefined {
  const root = winnerAtRoot(declarations)
  const isSameWithoutCondition = ({ rule, value }: Declared): boolean =>
    value === root?.value && rule.conditions.length === 0 && isRootRule(rule)
  if (root) return declarations.find(isSameWithoutCondition) ?? root
  const distances = declarations.map(({ rule }) => distanceFromBase(rule))
  const first = declarations[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))]
  return declarations.findLast(({ rule }) => rule === first?.rule)
}
