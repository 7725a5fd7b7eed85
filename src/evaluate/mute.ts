import type { LoadGraph } from './load-graph.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import type { Session } from './session.ts'
import { valuesOf, withReport } from './values.ts'

/**
 * The files that only write CSS. Examples do not show that CSS, and it takes most of the time of a compile, so these
 * are served empty, once Sass has confirmed that every variable then has the value that it had with them.
 */
export async function mutedFiles(library: LoadedLibrary, graph: LoadGraph, session: Session): Promise<string[]> {
  const { reading, pathOf } = session
  const loaded = new Set(library.files)
  const declaring = new Set(reading.items.filter(({ kind }) => kind !== 'rule' && kind !== 'placeholder').map(({ file }) => file))
  const configuring = new Set(reading.files.filter(({ text }) => /\bwith\s*\(/.test(text)).map(({ path }) => path))
  const muted = reading.files
    .filter(({ path, loads }) => {
      if (!loaded.has(path) || declaring.has(path) || configuring.has(path)) return false
      const passesOn = loads.filter(({ rule }) => rule !== 'use')
      return passesOn.every(({ file }) => file && !graph.reachedFrom(file).some((each) => declaring.has(each) || passesOnOthers(each)))
    })
    .map(({ path }) => pathOf(path))
  if (muted.length === 0) return []

  function passesOnOthers(path: string): boolean {
    return reading.files.find((file) => file.path === path)?.loads.some(({ rule, file }) => rule !== 'use' && !file) ?? true
  }

  const outcome = await session.run({ program: withReport(library.program), purpose: 'values', muted }, library.seconds)
  const isSame = [...valuesOf(outcome)].every(([path, values]) =>
    [...values].every(([name, { computed }]) => library.values.get(path)?.get(name)?.computed === computed),
  )
  return !outcome.failure && isSame ? muted : []
}
