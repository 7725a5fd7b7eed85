import type { KeyRead } from '../../model/item.ts'
import type { Draft, FileReading } from '../file-reading.ts'
import type { Modules } from '../modules/modules.ts'
import { builtInName } from './built-in.ts'
import type { Body, Name, Step } from './step.ts'
import { type Argument, type Surroundings, Trace } from './trace.ts'
import { either, merged, placeKey, UNKNOWN, type Value } from './value.ts'

interface Outcome {
  value: Value
  reads: KeyRead[]
}

const DEEPEST_CALL = 6

/** Finds the look-ups in map variables. A library's own getters and merges are known by what their code does. */
export class KeyReader {
  readonly #modules: Modules
  readonly #outcomes = new Map<string, Outcome>()
  readonly #handlesMaps = new Map<Draft, boolean>()
  readonly #calling: Draft[] = []
  /** The variables that a mixin or function assigns, whose keys cannot be known. */
  readonly #changing = new Set<Draft | undefined>()

  constructor(files: FileReading[], modules: Modules) {
    this.#modules = modules
    for (const { item, body } of files.flatMap(({ drafts }) => drafts)) {
      if (!item.params) continue
      for (const name of globalsAssignedIn(body.steps))
        this.#changing.add(modules.find(item.file, 'variable', { name }))
    }
  }

  readsOfFile({ path, body }: FileReading): KeyRead[] {
    return this.#trace(path, body).reads
  }

  /** A private function reads what its callers ask for, and each of those calls is followed. */
  readsOfItem(draft: Draft): KeyRead[] {
    const { reads } = this.#trace(draft.item.file, draft.body)
    const isFollowed = draft.item.kind === 'function' && draft.item.access === 'private' && this.#touchesMaps(draft)
    return isFollowed ? reads.filter(({ mode }) => mode !== 'open') : reads
  }

  isMerge(file: string, name: Name): boolean {
    const args = ['first', 'second'].map((map) => ({ value: { places: [{ map, path: [] }] } }))
    const value = this.#follow(file, name, args)?.value
    return Boolean(value?.merged && value.places.some(({ path }) => path.length === 0))
  }

  #trace(file: string, body: Body, args?: Argument[]): Trace {
    const trace = new Trace(this.#surroundings(file), args !== undefined)
    const positional = args?.filter(({ name }) => !name).map(({ value }) => value) ?? []
    for (const [index, { name, rest, fallback }] of (body.params ?? []).entries()) {
      const given =
        rest && args
          ? { places: [], items: positional.slice(index) }
          : (positional[index] ?? args?.find((arg) => arg.name === name)?.value)
      const value = given ?? (fallback ? trace.evaluate(fallback) : UNKNOWN)
      trace.locals.set(name, args ? value : { places: value.places, param: name, loose: value.places.length > 0 })
    }
    trace.run(body.steps)
    return trace
  }

  #surroundings(file: string): Surroundings {
    return {
      variable: (name) => {
        const draft = this.#modules.find(file, 'variable', name)
        if (!draft) return UNKNOWN
        const isBlank = draft.maps.length === 0 && /^(\(\s*\)|null)$/.test(draft.item.value ?? '')
        return { places: [{ map: draft.item.id, path: [] }], loose: isBlank || this.#changing.has(draft) }
      },
      builtIn: (name) => this.#builtIn(file, name),
      follow: (name, args) => this.#follow(file, name, args),
    }
  }

  #builtIn(file: string, name: Name): string | undefined {
    const builtIn = builtInName(name, this.#modules.loadsOf(file))
    return builtIn && !this.#modules.find(file, 'function', name) ? builtIn : undefined
  }

  #follow(file: string, name: Name, args: Argument[]): Outcome | undefined {
    const callee = this.#modules.find(file, 'function', name)
    if (!callee || !this.#touchesMaps(callee)) return undefined
    if (this.#calling.includes(callee) || this.#calling.length >= DEEPEST_CALL) return undefined
    const key = callee.item.id + JSON.stringify(args)
    let outcome = this.#outcomes.get(key)
    if (!outcome) {
      this.#calling.push(callee)
      outcome = outcomeOf(this.#trace(callee.item.file, callee.body, args), callee, args)
      this.#calling.pop()
      this.#outcomes.set(key, outcome)
    }
    return outcome
  }

  #touchesMaps(draft: Draft): boolean {
    if (!this.#handlesMaps.has(draft)) {
      this.#handlesMaps.set(draft, false)
      const touches = draft.body.references.some((reference) => {
        if (reference.kind !== 'function') return false
        const callee = this.#modules.find(draft.item.file, 'function', reference)
        return callee ? this.#touchesMaps(callee) : this.#builtIn(draft.item.file, reference)?.startsWith('map.')
      })
      this.#handlesMaps.set(draft, touches)
    }
    return this.#handlesMaps.get(draft) ?? false
  }
}

/** A function that is given several maps and merges one of them into its result is a merge, however it loops. */
function outcomeOf(trace: Trace, callee: Draft, args: Argument[]): Outcome {
  const value = either(trace.returned)
  const reads = [...new Map(trace.reads.map((read) => [read.mode + placeKey(read), read])).values()]
  const maps = args.map((arg) => arg.value).filter(({ literal }) => literal === undefined)
  const hasFlagsOnly = args.every(({ value: { literal = 'true' } }) => /^(true|false)$/.test(literal))
  const given = new Set(maps.flatMap(({ places }) => places.map(placeKey)))
  const isMerge =
    value.merged &&
    maps.length > 1 &&
    hasFlagsOnly &&
    value.places.every((place) => given.has(placeKey(place))) &&
    !callee.body.references.some(({ kind }) => kind === 'variable')
  return isMerge ? { value: merged(maps), reads: reads.filter(({ mode }) => mode !== 'open') } : { value, reads }
}

function globalsAssignedIn(steps: Step[]): string[] {
  return steps.flatMap((step) =>
    'steps' in step ? globalsAssignedIn(step.steps) : step.type === 'assign' && step.global ? step.name : [],
  )
}
