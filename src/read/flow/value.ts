/** A map variable, or the entry at `path` in it. */
export interface Place {
  map: string
  path: string[]
}

/** What is known of a value without running Sass. */
export interface Value {
  /** The places that it may come from. */
  places: Place[]
  /** The parameter that it is, or that was merged into it. */
  param?: string
  /** Whether it may have keys that its places lack. */
  loose?: boolean
  merged?: boolean
  /** Its text, if it is a literal. */
  literal?: string
  items?: Value[]
}

export const UNKNOWN: Value = { places: [] }

export function placeKey({ map, path }: Place): string {
  return path.length === 0 ? map : `${map}\n${path.join('\n')}`
}

function placesOf(values: Value[]): Place[] {
  return [...new Map(values.flatMap(({ places }) => places).map((place) => [placeKey(place), place])).values()]
}

/** One of several values. */
export function either(values: Value[]): Value {
  const [first = UNKNOWN] = values
  if (values.every((value) => value === first)) return first
  const places = placesOf(values)
  const loose = values.some(
    (value) => value.loose || (value.literal === undefined && value.places.length < places.length),
  )
  return { places, loose, param: values.find(({ param }) => param)?.param, merged: values.some(({ merged }) => merged) }
}

/** A map with the keys of all the values. A parameter is taken to override keys, not to add any. */
export function merged(values: Value[]): Value {
  const places = placesOf(values)
  const addsKeys = (value: Value): boolean => value.places.length === 0 && !value.param && value.items?.length !== 0
  const loose = places.length > 1 || values.some((value) => value.loose || addsKeys(value))
  return { places, loose, merged: true, param: values.find(({ param }) => param)?.param }
}
