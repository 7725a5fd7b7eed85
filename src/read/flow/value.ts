/** A map variable, or the entry at `path` in it. */
export interface MapPath {
  map: string
  path: string[]
}

/** What is known of a value without running Sass. */
export interface Value {
  /** The maps and entries that it may come from. */
  origins: MapPath[]
  /** The parameter that it is, or that was merged into it. */
  param?: string
  /** Whether it may have keys that its origins lack. */
  mayHaveMoreKeys?: boolean
  merged?: boolean
  /** Its text, if it is a literal. */
  literal?: string
  items?: Value[]
}

export const UNKNOWN: Value = { origins: [] }

export function pathKey({ map, path }: MapPath): string {
  return path.length === 0 ? map : `${map}\n${path.join('\n')}`
}

function originsOf(values: Value[]): MapPath[] {
  return [...new Map(values.flatMap(({ origins }) => origins).map((origin) => [pathKey(origin), origin])).values()]
}

/** One of several values. */
export function either(values: Value[]): Value {
  const [first = UNKNOWN] = values
  if (values.every((value) => value === first)) return first
  const origins = originsOf(values)
  const mayHaveMoreKeys = values.some(
    (value) => value.mayHaveMoreKeys || (value.literal === undefined && value.origins.length < origins.length),
  )
  return {
    origins,
    mayHaveMoreKeys,
    param: values.find(({ param }) => param)?.param,
    merged: values.some(({ merged }) => merged),
  }
}

/** A map with the keys of all the values. A parameter is taken to override keys, not to add any. */
export function merged(values: Value[]): Value {
  const origins = originsOf(values)
  const addsKeys = (value: Value): boolean => value.origins.length === 0 && !value.param && value.items?.length !== 0
  const mayHaveMoreKeys = origins.length > 1 || values.some((value) => value.mayHaveMoreKeys || addsKeys(value))
  return { origins, mayHaveMoreKeys, merged: true, param: values.find(({ param }) => param)?.param }
}
