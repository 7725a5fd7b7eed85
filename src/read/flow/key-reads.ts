import type { KeyRead } from '../../model/item.ts'
import type { FileReading, ParsedItem } from '../file-reading.ts'
import type { Modules } from '../modules/modules.ts'
import { builtInName } from './built-in.ts'
import { type Argument, type Environment, Interpreter } from './interpreter.ts'
import type { Body, Name, Step } from './step.ts'
import { either, merged, pathKey, UNKNOWN, type Value } from './value.ts'

interface CallResult {
  value: Value
  reads: KeyRead[]
}

const MAX_CALL_DEPTH = 6

/** Finds the look-ups in map variables. A library's own getters and merges are known by what their code does. */
export class KeyReader {
  readonly #modules: Modules
  readonly #results = new Map<string, CallResult>()
  readonly #knownToUseMaps = new Map<ParsedItem, boolean>()
  readonly #callStack: ParsedItem[] = []
  /** The variables that a mixin or function assigns, whose keys cannot be known. */
  readonly #reassigned = new Set<ParsedItem | undefined>()

  constructor(files: FileReading[], modules: Modules) {
    this.#modules = modules
    for (const { item, body } of files.flatMap(({ parsedItems }) => parsedItems)) {
      if (!item.params) continue
      for (const name of globalsAssignedIn(body.steps))
        this.#reassigned.add(modules.find(item.file, 'variable', { name }))
    }
  }

  readsOfFile({ path, body }: FileReading): KeyRead[] {
    return this.#run(path, body).reads
  }

  /** A private function reads what its callers ask for, and each of those calls is followed. */
  readsOfItem(parsed: ParsedItem): KeyRead[] {
    const { reads } = this.#run(parsed.item.file, parsed.body)
    const isFollowed = parsed.item.kind === 'function' && parsed.item.access === 'private' && this.#usesMaps(parsed)
    return isFollowed ? reads.filter(({ mode }) => mode !== 'open') : reads
  }

  isMerge(file: string, name: Name): boolean {
    const args = ['first', 'second'].map((map) => ({ value: { origins: [{ map, path: [] }] } }))
    const value = this.#follow(file, name, args)?.value
    return Boolean(value?.merged && value.origins.some(({ path }) => path.length === 0))
  }

  #run(file: string, body: Body, args?: Argument[]): Interpreter {
    const interpreter = new Interpreter(this.#environment(file), args !== undefined)
    const positional = args?.filter(({ name }) => !name).map(({ value }) => value) ?? []
    for (const [index, { name, rest, fallback }] of (body.params ?? []).entries()) {
      const given =
        rest && args
          ? { origins: [], items: positional.slice(index) }
          : (positional[index] ?? args?.find((arg) => arg.name === name)?.value)
      const value = given ?? (fallback ? interpreter.evaluate(fallback) : UNKNOWN)
      interpreter.locals.set(
        name,
        args ? value : { origins: value.origins, param: name, mayHaveMoreKeys: value.origins.length > 0 },
      )
    }
    interpreter.run(body.steps)
    return interpreter
  }

  #environment(file: string): Environment {
    return {
      variable: (name) => {
        const parsed = this.#modules.find(file, 'variable', name)
        if (!parsed) return UNKNOWN
        const isEmpty = parsed.maps.length === 0 && /^(\(\s*\)|null)$/.test(parsed.item.value ?? '')
        return {
          origins: [{ map: parsed.item.id, path: [] }],
          mayHaveMoreKeys: isEmpty || this.#reassigned.has(parsed),
        }
      },
      builtIn: (name) => this.#builtIn(file, name),
      follow: (name, args) => this.#follow(file, name, args),
    }
  }

  #builtIn(file: string, name: Name): string | undefined {
    const builtIn = builtInName(name, this.#modules.loadsOf(file))
    return builtIn && !this.#modules.find(file, 'function', name) ? builtIn : undefined
  }

  #follow(file: string, name: Name, args: Argument[]): CallResult | undefined {
    const callee = this.#modules.find(file, 'function', name)
    if (!callee || !this.#usesMaps(callee)) return undefined
    if (this.#callStack.includes(callee) || this.#callStack.length >= MAX_CALL_DEPTH) return undefined
    const key = callee.item.id + JSON.stringify(args)
    let result = this.#results.get(key)
    if (!result) {
      this.#callStack.push(callee)
      result = callResultOf(this.#run(callee.item.file, callee.body, args), callee, args)
      this.#callStack.pop()
      this.#results.set(key, result)
    }
    return result
  }

  #usesMaps(parsed: ParsedItem): boolean {
    if (!this.#knownToUseMaps.has(parsed)) {
      this.#knownToUseMaps.set(parsed, false)
      const uses = parsed.body.references.some((reference) => {
        if (reference.kind !== 'function') return false
        const callee = this.#modules.find(parsed.item.file, 'function', reference)
        return callee ? this.#usesMaps(callee) : this.#builtIn(parsed.item.file, reference)?.startsWith('map.')
      })
      this.#knownToUseMaps.set(parsed, uses)
    }
    return this.#knownToUseMaps.get(parsed) ?? false
  }
}

/** A function that is given several maps and merges one of them into its result is a merge, however it loops. */
function callResultOf(interpreter: Interpreter, callee: ParsedItem, args: Argument[]): CallResult {
  const value = either(interpreter.returned)
  const reads = [...new Map(interpreter.reads.map((read) => [read.mode + pathKey(read), read])).values()]
  const maps = args.map((arg) => arg.value).filter(({ literal }) => literal === undefined)
  const hasFlagsOnly = args.every(({ value: { literal = 'true' } }) => /^(true|false)$/.test(literal))
  const given = new Set(maps.flatMap(({ origins }) => origins.map(pathKey)))
  const isMerge =
    value.merged &&
    maps.length > 1 &&
    hasFlagsOnly &&
    value.origins.every((origin) => given.has(pathKey(origin))) &&
    !callee.body.references.some(({ kind }) => kind === 'variable')
  return isMerge ? { value: merged(maps), reads: reads.filter(({ mode }) => mode !== 'open') } : { value, reads }
}

function globalsAssignedIn(steps: Step[]): string[] {
  return steps.flatMap((step) =>
    'steps' in step ? globalsAssignedIn(step.steps) : step.type === 'assign' && step.global ? step.name : [],
  )
}
