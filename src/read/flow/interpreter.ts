import type { KeyRead } from '../../model/item.ts'
import type { Call, Expression, Name, Step } from './step.ts'
import { either, merged, UNKNOWN, type Value } from './value.ts'

export interface Argument {
  name?: string
  value: Value
}

/** What the interpreter cannot know from one body. */
export interface Environment {
  variable(name: Name): Value
  builtIn(name: Name): string | undefined
  /** Follows a call of one of the library's functions, if it handles maps. */
  follow(name: Name, args: Argument[]): { value: Value; reads: KeyRead[] } | undefined
}

const MAX_ITERATIONS = 12
const CHANGES_KEYS = new Set(['map.set', 'map.remove', 'map.deep-remove'])

/** Runs the steps of a body on what is known of its values, and records each look-up in a map variable. */
export class Interpreter {
  readonly reads: KeyRead[] = []
  readonly returned: Value[] = []
  locals = new Map<string, Value>()
  readonly #environment: Environment
  /** In a followed call the arguments pick the branch, so a look-up in one may never happen. */
  readonly #isFollowed: boolean
  #isConditional = false
  #iterations = 0
  #line = 0

  constructor(environment: Environment, isFollowed: boolean) {
    this.#environment = environment
    this.#isFollowed = isFollowed
  }

  run(steps: Step[]): void {
    for (const step of steps) {
      if (step.type === 'branch') {
        this.#branch(step.steps)
        continue
      }
      this.#line = step.line
      const value = this.evaluate(step.value)
      if (step.type === 'each') this.#each(step.names, value, step.steps)
      else if (step.type === 'assign') this.#assign(step, value)
      else if (step.type === 'test') this.#test(value)
      else if (step.type === 'return' && this.#isFollowed) this.returned.push(value)
      else this.#readWhole(value)
    }
  }

  evaluate(expression: Expression): Value {
    if (expression.type === 'literal') return { origins: [], literal: expression.text }
    if (expression.type === 'local') return this.locals.get(expression.name) ?? UNKNOWN
    if (expression.type === 'global') return this.#environment.variable(expression)
    if (expression.type === 'call') return this.#call(expression)
    const parts = expression.parts.map((part) => this.evaluate(part))
    const isTest = expression.type === 'test' || expression.type === 'choice'
    for (const part of parts) isTest ? this.#test(part) : this.#readWhole(part)
    if (expression.type === 'choice') return either(parts)
    return expression.type === 'list' ? { origins: [], items: parts } : UNKNOWN
  }

  #assign({ name, global }: { name: string; global?: boolean }, value: Value): void {
    if (!global) return void this.locals.set(name, value)
    const own = this.#environment.variable({ name }).origins[0]?.map
    this.#readWhole({ origins: value.origins.filter(({ map, path }) => map !== own || path.length > 0) })
  }

  #branch(steps: Step[]): void {
    const before = new Map(this.locals)
    const [wasConditional, returns] = [this.#isConditional, this.returned.length]
    this.#isConditional = this.#isFollowed
    this.run(steps)
    this.#isConditional = wasConditional || this.returned.length > returns
    for (const [name, old] of before) this.locals.set(name, either([old, this.locals.get(name) ?? old]))
  }

  /** A loop over literal keys is unrolled, so that a function which gets nested keys can be followed. */
  #each([name = '', ...others]: string[], list: Value, steps: Step[]): void {
    const items = list.items ?? [list]
    const isLiteral = this.#isFollowed && others.length === 0 && items.every(({ literal }) => literal !== undefined)
    if (isLiteral && this.#iterations + items.length <= MAX_ITERATIONS) {
      this.#iterations += items.length
      for (const item of items) {
        this.locals.set(name, item)
        this.run(steps)
      }
      return
    }
    this.#readWhole(list)
    for (const variable of [name, ...others]) this.locals.set(variable, UNKNOWN)
    this.#branch(steps)
  }

  #call(call: Call): Value {
    const args = call.args.flatMap(({ name, spread, value }): Argument[] => {
      const known = this.evaluate(value)
      if (!spread) return [{ name, value: known }]
      this.#readWhole(known)
      return (known.items ?? [UNKNOWN]).map((item) => ({ value: item }))
    })
    this.#line = call.line
    const builtIn = this.#environment.builtIn(call)
    const followed = builtIn ? undefined : this.#environment.follow(call, args)
    if (!followed)
      return this.#builtIn(
        builtIn ?? '',
        args.toSorted((a, b) => rank(a) - rank(b)).map(({ value }) => value),
      )
    for (const read of followed.reads) {
      this.reads.push({
        ...read,
        line: call.line,
        mode: read.mode === 'get' && this.#isConditional ? 'probe' : read.mode,
      })
    }
    return followed.value
  }

  #builtIn(name: string, values: Value[]): Value {
    const [first = UNKNOWN, ...rest] = values
    if (name === 'map.get') return this.#lookUp(first, rest, 'get')
    if (name === 'map.has-key') this.#lookUp(first, rest, 'probe')
    else if (/^map\.(deep-)?merge$/.test(name) && values.length === 2) return merged(values)
    else if (name === 'meta.type-of' || name === 'list.length') this.#test(first)
    else if (name === 'if' && values.length === 3) {
      this.#test(first)
      return either(rest)
    } else if (CHANGES_KEYS.has(name)) {
      for (const value of rest) this.#readWhole(value)
      return { ...first, mayHaveMoreKeys: true }
    } else {
      for (const value of values) this.#readWhole(value)
    }
    return UNKNOWN
  }

  #lookUp(map: Value, keys: Value[], mode: 'get' | 'probe'): Value {
    const computed = keys.findIndex(({ literal }) => literal === undefined)
    const literals = keys.slice(0, computed < 0 ? undefined : computed).map(({ literal }) => literal ?? '')
    const origins = map.origins.map((origin) => ({ map: origin.map, path: [...origin.path, ...literals] }))
    const entry = {
      origins,
      param: map.param && origins.length > 0 ? map.param : undefined,
      mayHaveMoreKeys: map.mayHaveMoreKeys,
    }
    if (literals.length > 0) this.#record(entry, map.mayHaveMoreKeys || this.#isConditional ? 'probe' : mode)
    if (computed < 0) return entry
    this.#readWhole(entry)
    return UNKNOWN
  }

  #test(value: Value): void {
    this.#record({ ...value, origins: value.origins.filter(({ path }) => path.length > 0) }, 'probe')
  }

  #readWhole(value: Value): void {
    this.#record(value, 'open')
  }

  #record({ origins, param }: Value, mode: KeyRead['mode']): void {
    for (const { map, path } of origins) this.reads.push({ map, path, line: this.#line, mode, param })
  }
}

/** The map comes first, however the arguments are named and ordered. */
function rank({ name }: Argument): number {
  return Number(name !== undefined && !/^(map1?|condition)$/.test(name))
}
