import type { CompiledTokens, PropertyRule } from '../model/property.ts'
import { substituteProperties } from '../sass/css-variables.ts'
import { groupBy } from '../support/group-by.ts'
import { memoize, memoizeWeakly } from '../support/memoize.ts'
import { type Declared, defaultDeclaration, holdsByDefault, isRootRule, winnerAtRoot } from './cascade.ts'

/** Follows `var()` as a browser would. Each method gives nothing where the browser would find no value. */
export interface Resolver {
  /** By name, in stylesheet order. */
  declarations: Map<string, Declared[]>
  /** What a declaration comes to on an element that its rule matches. */
  declared(declaration: Declared): string | undefined
  /** What a value comes to on the root element, or else in the component that declares what it reads. */
  value(text: string): string | undefined
}

type LookUp = (name: string) => string | undefined

/** A few properties that each read the last one twice can make a value of gigabytes. */
const MAX_LENGTH = 20_000
const MAX_DEPTH = 200
const THEME_SELECTOR = /^(?:html|:root|\[|\.[\w-]*(?:theme|dark|light)[\w-]*$)/i

/** The dev server plans again with the same tokens when only a comment or Markdown has changed. */
export const resolverOf = memoizeWeakly(createResolver)

function createResolver({ rules, registrations }: CompiledTokens): Resolver {
  const all = rules.flatMap((rule) => rule.declarations.map((declaration) => ({ ...declaration, rule })))
  const declarations = groupBy(all, ({ name }) => name)
  const initialValues = new Map(registrations.map(({ name, initialValue }) => [name, initialValue]))
  const atRoot = memoize((name: string) => winnerAtRoot(declarations.get(name) ?? []))
  const bySelector = indexBySelector(all)

  /** The values of one element, which has the declarations that `find` gives and inherits the rest. */
  function element(find: (name: string) => Declared | undefined, inherit: LookUp): LookUp {
    const values = new Map<string, string | undefined>()
    const open: string[] = []
    const cyclic = new Set<string>()

    function compute(name: string): string | undefined {
      const text = find(name)?.value ?? 'inherit'
      if (/^(?:inherit|unset|revert|revert-layer)$/.test(text)) return inherit(name)
      open.push(name)
      const value = text === 'initial' ? undefined : substituteProperties(text, lookUp)
      open.pop()
      const isValid = value !== undefined && !cyclic.has(name) && (value === text || value.length <= MAX_LENGTH)
      return isValid ? value : initialValues.get(name)
    }

    function lookUp(name: string): string | undefined {
      if (open.includes(name) || open.length > MAX_DEPTH) {
        for (const member of open.slice(Math.max(0, open.indexOf(name)))) cyclic.add(member)
        return undefined
      }
      if (!values.has(name)) values.set(name, compute(name))
      return values.get(name)
    }
    return lookUp
  }

  const root = element(atRoot, (name) => initialValues.get(name))

  const elementOf = memoize((rule: PropertyRule): LookUp => {
    if (isRootRule(rule)) return root
    const own = new Map(rule.declarations.map((declaration) => [declaration.name, { ...declaration, rule }]))
    const keys = relatedKeys(rule)
    const related = (name: string): Declared | undefined =>
      own.get(name) ?? keys.map((key) => bySelector.get(key)?.get(name)).find(Boolean)
    // A theme is set on the root element, so the root's own declarations are computed again with its values.
    const isTheme = rule.selectors.some((selector) => THEME_SELECTOR.test(selector) && !/[ >+~]/.test(selector))
    return element((name) => related(name) ?? (isTheme ? atRoot(name) : undefined), root)
  })

  /** A selector does not tell which component its element is inside, so a value that leads nowhere tries each one. */
  const anywhere = element(
    (name) => (atRoot(name) ? undefined : defaultDeclaration(declarations.get(name) ?? [])),
    root,
  )

  return {
    declarations,
    declared: memoize(({ name, value, rule }: Declared) => {
      const lookUp = elementOf(rule)
      if (lookUp === root) return atRoot(name)?.value === value ? root(name) : substituteProperties(value, root)
      const orAnywhere: LookUp = (other) => (other === name ? undefined : (lookUp(other) ?? anywhere(other)))
      return lookUp(name) ?? (anywhere(name) === undefined ? undefined : substituteProperties(value, orAnywhere))
    }),
    value: (text) => substituteProperties(text, root) ?? substituteProperties(text, anywhere),
  }
}

function keyOf(selector: string, rule: PropertyRule): string {
  return holdsByDefault(rule) ? selector : `${rule.conditions.join(' ')} ${selector}`
}

/** The last declaration of each name, for each selector under its conditions. */
function indexBySelector(all: Declared[]): Map<string, Map<string, Declared>> {
  const index = new Map<string, Map<string, Declared>>()
  for (const declaration of all) {
    for (const selector of declaration.rule.selectors) {
      const key = keyOf(selector, declaration.rule)
      index.set(key, (index.get(key) ?? new Map()).set(declaration.name, declaration))
    }
  }
  return index
}

/** The rules that an element of this one is likely to take values from, nearest first: `.btn` for `.btn-primary`. */
function relatedKeys(rule: PropertyRule): string[] {
  const [selector = ''] = rule.selectors
  const classes = selector.match(/\.[\w-]+/g)?.reverse() ?? []
  const starts = [selector, ...classes].flatMap((text) =>
    [...text.matchAll(/(?<=[^\s_>+~.:-])(?:[\s_.:[-]|$)/g)].map(({ index }) => text.slice(0, index)).reverse(),
  )
  const candidates = [...new Set(starts)]
  const conditional = holdsByDefault(rule) ? [] : candidates.map((start) => keyOf(start, rule))
  return [...conditional, ...candidates.filter((start) => !/^(?::root|html)$/.test(start))]
}
