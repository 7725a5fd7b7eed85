import { type Note, type Outcome, REPORT_PATH } from '../compiler/job.ts'
import { LEAF_SEPARATOR } from '../compiler/report.ts'
import { urlOf } from '../sass/resolve.ts'
import { canonicalName } from '../support/names.ts'

interface Computed {
  computed: string
  computedType: string
}

export interface Value extends Computed {
  leaves: (Computed & { path: string[] })[]
}

/** By Sass's path of the file, then by canonical name. */
export type Values = Map<string, Map<string, Value>>

export const USE_REPORT = `@use "${urlOf(REPORT_PATH)}" as sassfolio-report`
export const REPORT_VALUES = '@include sassfolio-report.values;'
/** For files whose values are known in full already. It spares Sass the walk through every map. */
export const REPORT_WITHOUT_LEAVES = '@include sassfolio-report.values($leaves: false);'

/** The program keeps its line numbers. */
export function withReport(program: string): string {
  return `${USE_REPORT}; ${program}\n${REPORT_VALUES}\n`
}

type Variable = [name: string, type: string, inspected: string, leaves: Note[]]
type ProbedFile = [id: string, ...variables: Variable[]]

/** The first report of a file counts. */
export function valuesOf({ notes }: Pick<Outcome, 'notes'>): Values {
  const reports = notes.filter(([kind]) => kind === 'values').map(([, files]) => reportedValues(files ?? []))
  return merged(...reports)
}

function reportedValues(files: Note): Values {
  return new Map(
    (files as ProbedFile[]).map(([id, ...variables]) => [
      decodeURIComponent(id),
      new Map(
        variables.map(([name, computedType, computed, leaves]) => [
          canonicalName(name.slice(1)),
          {
            computed,
            computedType,
            leaves: leavesIn(leaves),
          },
        ]),
      ),
    ]),
  )
}

/** The report nests its lists of leaves at will. */
function leavesIn(note: Note): Value['leaves'] {
  if (typeof note !== 'string') return note.flatMap(leavesIn)
  const [computedType = '', computed = '', ...path] = note.split(LEAF_SEPARATOR)
  return [{ path, computed, computedType }]
}

/** The first to have a file wins. */
export function merged(...all: Values[]): Values {
  return new Map(all.toReversed().flatMap((values) => [...values]))
}
