import type { CompiledSelector } from '../../model/evaluation.ts'
import { memoize, memoizeWeakly } from '../../support/memoize.ts'
import { type Compound, compoundsOf } from './compounds.ts'

export interface Rule {
  source: CompiledSelector
  compounds: [Compound, ...Compound[]]
}

/** Values by property. */
export type Style = Map<string, string>

/** About the width of a demo, in pixels. */
const FRAME_WIDTH = 660
const SCREEN = /^(?:@media )?(?:only )?(?:screen|all)?(?: and )?(?:\(min-width: ?([\d.]+)(px|r?em)\))?$/
const INTERACTION_STATE = /(?<![(\\]):(hover|focus|active|visited|disabled)/
const BACKGROUND = /^(background(-color)?|color|--.*)$/
const DEEPEST_VARIABLE = 8
const LONGEST_VALUE = 1000

function holdsInAFrame(condition: string): boolean {
  if (/^@(layer|supports(?! not))/.test(condition)) return true
  return condition.split(/, ?/).some((query) => {
    const match = SCREEN.exec(query)
    return match !== null && Number(match[1] ?? 0) * (match[2] === 'px' ? 1 : 16) <= FRAME_WIDTH
  })
}

function isBackground({ selector, classes, declarations }: CompiledSelector): boolean {
  const properties = selector === `.${classes[0]}` ? declarations.map(([property]) => property) : []
  return properties.some((each) => each.startsWith('background')) && properties.every((each) => BACKGROUND.test(each))
}

/** The rules of a library that apply at rest in a demo's frame. A selector is parsed when it is first needed. */
export class Sheet {
  readonly #byClass = new Map<string, CompiledSelector[]>()
  readonly #positions = new Map<CompiledSelector, number>()
  readonly #rootProperties: Style = new Map()
  readonly #holds = memoize(holdsInAFrame)

  readonly #rule = memoize((source: CompiledSelector): Rule | undefined => {
    const [first, ...others] = this.#applies(source) ? compoundsOf(source.selector) : []
    return first && { source, compounds: [first, ...others] }
  })

  readonly rulesWith = memoize((name: string) => this.rules(this.#byClass.get(name) ?? []))

  /** The rules for a lone element whose first class is `name`. */
  readonly #rulesFor = memoize((name: string) =>
    this.rulesWith(name).filter(
      ({ compounds }) => compounds.length === 1 && !compounds[0].isConditional && compounds[0].classes[0] === name,
    ),
  )

  readonly #style = memoize((key: string): Style => {
    const [pseudoElement, ...classes] = key.split(' ')
    const has = (name: string): boolean => classes.includes(name)
    const position = (source: CompiledSelector): number => this.#positions.get(source) ?? 0
    const sources = classes
      .flatMap(this.#rulesFor)
      .filter(
        ({ compounds: [compound] }) =>
          (compound.pseudoElement ?? '') === pseudoElement &&
          compound.classes.every(has) &&
          !compound.without.some(has),
      )
      .map(({ source }) => source)
      .sort((a, b) => a.specificity[1] - b.specificity[1] || position(a) - position(b))
    return new Map(sources.flatMap(({ declarations }) => declarations))
  })

  /** The classes that do nothing but colour a background, and maybe the text on it. */
  readonly backgrounds: string[] = []

  constructor(all: CompiledSelector[]) {
    for (const source of all) {
      if (!this.#applies(source)) continue
      this.#positions.set(source, this.#positions.size)
      for (const name of source.classes) {
        const sources = this.#byClass.get(name)
        if (!sources) this.#byClass.set(name, [source])
        else if (sources.at(-1) !== source) sources.push(source)
      }
      if (isBackground(source)) this.backgrounds.push(...source.classes)
      if (!/^(:root|html|body)$/.test(source.selector)) continue
      for (const [property, value] of source.declarations) this.#rootProperties.set(property, value)
    }
  }

  #applies({ conditions, selector }: CompiledSelector): boolean {
    return conditions.every(this.#holds) && !INTERACTION_STATE.test(selector)
  }

  rules(sources: CompiledSelector[]): Rule[] {
    return sources.map(this.#rule).filter((rule) => rule !== undefined)
  }

  /** What an element with just these classes is given, wherever it stands. */
  styleOf(classes: string[], pseudoElement = ''): Style {
    return this.#style([pseudoElement, ...classes].join(' '))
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

/** The dev server plans again with the same selectors when only a comment or Markdown has changed. */
export const sheetOf = memoizeWeakly((all: CompiledSelector[]): Sheet => new Sheet(all))
