import type { CompiledSelector } from '../../model/evaluation.ts'
import { compareBy } from '../outline/order.ts'
import { type Step, stepsOf } from './steps.ts'

export interface Rule {
  source: CompiledSelector
  steps: Step[]
}

/** Values by property. */
export type Style = Map<string, string>

/** About the width of a demo, in pixels. */
const FRAME_WIDTH = 660
const DEEPEST_VARIABLE = 8
const LONGEST_VALUE = 1000

function holdsInAFrame(condition: string): boolean {
  if (/^@(layer|supports(?! not))/.test(condition)) return true
  const query = /^@media (?:only )?(?:screen|all)?(?: and )?(?:\(min-width: ?([\d.]+)(px|r?em)\))?$/
  return condition.split(/, ?/).some((part) => {
    const match = query.exec(part.startsWith('@') ? part : `@media ${part}`)
    return match !== null && Number(match[1] ?? 0) * (match[2] === 'px' ? 1 : 16) <= FRAME_WIDTH
  })
}

/** A library's CSS, indexed by class. Selectors are parsed when they are first asked for. */
export class Sheet {
  readonly #byClass = new Map<string, CompiledSelector[]>()
  readonly #positions = new Map<CompiledSelector, number>()
  readonly #rules = new Map<CompiledSelector, Rule>()
  readonly #rulesByClass = new Map<string, Rule[]>()
  readonly #rootProperties: Style = new Map()

  constructor(all: CompiledSelector[]) {
    for (const source of all) {
      if (!source.conditions.every(holdsInAFrame)) continue
      this.#positions.set(source, this.#positions.size)
      for (const name of new Set(source.classes)) {
        if (!this.#byClass.has(name)) this.#byClass.set(name, [])
        this.#byClass.get(name)?.push(source)
      }
      if (!/^(:root|html|body)$/.test(source.selector)) continue
      for (const [property, value] of source.declarations) this.#rootProperties.set(property, value)
    }
  }

  get classes(): Iterable<string> {
    return this.#byClass.keys()
  }

  has(name: string): boolean {
    return this.#byClass.has(name)
  }

  /** Those of some selectors that apply in a demo's frame. */
  rules(sources: CompiledSelector[]): Rule[] {
    return sources.flatMap((source) => {
      if (!source.conditions.every(holdsInAFrame)) return []
      const rule = this.#rules.get(source) ?? { source, steps: stepsOf(source.selector) }
      this.#rules.set(source, rule)
      return rule.steps.length > 0 ? rule : []
    })
  }

  rulesWith(name: string): Rule[] {
    const rules = this.#rulesByClass.get(name) ?? this.rules(this.#byClass.get(name) ?? [])
    this.#rulesByClass.set(name, rules)
    return rules
  }

  /** What an element with just these classes is given, wherever it stands, and at rest. */
  styleOf(classes: string[], pseudoElement?: string): Style {
    const matches = ({ steps: [step, ...others] }: Rule): boolean =>
      step !== undefined &&
      others.length === 0 &&
      !step.isConditional &&
      step.pseudoElement === pseudoElement &&
      step.classes.length > 0 &&
      step.classes.every((name) => classes.includes(name)) &&
      !step.without.some((name) => classes.includes(name))
    const sources = classes.flatMap((name) => this.rulesWith(name).filter(matches)).map(({ source }) => source)
    sources.sort(
      compareBy(
        ({ specificity }) => specificity[1],
        (source) => this.#positions.get(source) ?? 0,
      ),
    )
    return new Map(sources.flatMap(({ declarations }) => declarations))
  }

  /** A value with its `var()` filled in from `style` and the root, as far as they are known. */
  resolve(value: string, style: Style): string {
    let result = value.replace(/ ?!important$/, '')
    for (let depth = 0; depth < DEEPEST_VARIABLE && result.includes('var(') && result.length < LONGEST_VALUE; depth++) {
      result = result.replace(
        /var\((--[\w-]+)(?:, ?((?:[^()]|\([^()]*\))*))?\)/g,
        (_, name: string, fallback = '') => style.get(name) ?? this.#rootProperties.get(name) ?? fallback,
      )
    }
    return result.trim()
  }
}
