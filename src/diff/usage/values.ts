import type { Change } from '../../model/diff.ts'
import { builtInName } from '../../read/flow/built-in.ts'
import { commaSeparated, isSymbol, literalOf, pairOf, type Term } from '../../sass/term.ts'
import { groupBy } from '../../support/group-by.ts'
import type { Meaning } from './scope.ts'
import type { Problem, UserFile } from './user-file.ts'

/** Sass's global functions that need a colour or a number. `rgba()` and its like also take a `var()`. */
const COLOR_FUNCTION =
  /^(lighten|darken|desaturate|adjust-hue|mix|complement|opacify|transparentize|fade-(in|out)|(adjust|scale|change)-color|red|green|blue|hue|saturation|lightness|ie-hex-str)$/
const NUMBER_FUNCTION = /^(percentage|ceil|floor|unit|unitless|comparable)$/
const MODULE_TYPES: Record<string, string> = { color: 'color', math: 'number', map: 'map', string: 'string' }
const CALCULATION = /^(calc|min|max|clamp)$/

/** The type that a function of Sass's own needs. */
function neededType(call: Term, file: UserFile): string | undefined {
  const module = call.namespace && file.loads.find(({ namespace }) => namespace === call.namespace)?.url
  if (module) return MODULE_TYPES[/^sass:(.*)/.exec(module)?.[1] ?? '']
  if (COLOR_FUNCTION.test(call.text)) return 'color'
  return NUMBER_FUNCTION.test(call.text) ? 'number' : call.text.startsWith('map-') ? 'map' : undefined
}

function problemOf({ name, message, successor }: Change, effect: Problem['effect'], start: number): Problem {
  return { name, effect, message, successor, start }
}

/** Finds where the user's code computes with a value whose type has changed, or looks up a key that is gone. */
export function valueProblemFinder(changes: Change[]): (file: UserFile, meanings: Map<number, Meaning>) => Problem[] {
  const ofValues = changes.filter(
    ({ kind, impact, before }) => (kind === 'variable' || kind === 'entry') && impact === 'breaking' && before,
  )
  const byItem = groupBy(ofValues, ({ item }) => item)

  return (file, meanings) => {
    const changesOf = (term: Term | undefined): Change[] =>
      byItem.get((term && meanings.get(term.start)?.after?.id) ?? '') ?? []

    function typeProblem(term: Term | undefined, needed: string | undefined): Problem[] {
      const { before, after } = (term?.type === 'variable' && meanings.get(term.start)) || {}
      const change = changesOf(term).find(({ kind }) => kind === 'variable')
      const isBroken = needed && before?.computedType === needed && after?.computedType !== needed
      return term && change && isBroken ? [problemOf(change, 'error', term.start)] : []
    }

    function keyProblem(map: Term | undefined, keys: (string | undefined)[]): Problem[] {
      const isAbove = ({ change, path }: Change): boolean =>
        change !== 'changed' && !!path?.every((key, depth) => key === keys[depth])
      const change = changesOf(map).find(isAbove)
      return map && change
        ? [{ ...problemOf(change, 'silent', map.start), message: `${change.message} This gives null.` }]
        : []
    }

    function ofCall(call: Term): Problem[] {
      if (meanings.has(call.start)) return []
      const values = commaSeparated(call.terms).map((part) => pairOf(part)?.value ?? part)
      const alone = values.map((part) => (part.length === 1 ? part[0] : undefined))
      const isLookUp = builtInName({ name: call.text, namespace: call.namespace }, file.loads) === 'map.get'
      const missing = isLookUp ? keyProblem(alone[0], values.slice(1).map(literalOf)) : []
      return [...missing, ...alone.flatMap((term) => typeProblem(term, neededType(call, file)))]
    }

    function ofTerms(terms: Term[]): Problem[] {
      return terms.flatMap((term, index) => {
        if (term.type === 'call') return [...ofCall(term), ...(CALCULATION.test(term.text) ? [] : ofTerms(term.terms))]
        const isFactor = isSymbol(terms[index - 1], '*') || isSymbol(terms[index + 1], '*')
        return [...(isFactor ? typeProblem(term, 'number') : []), ...ofTerms(term.terms)]
      })
    }

    return file.all.flatMap(({ terms }) => ofTerms(terms))
  }
}
