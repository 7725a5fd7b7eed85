import type { Task } from '../compiler/job.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { LoadGraph } from './load-graph.ts'
import type { Values } from './values.ts'

export type Omissions = Pick<Task, 'muted' | 'withoutRules' | 'presets' | 'dropped'>

/** The library once its entry point has been compiled: what every later compile builds on. */
export interface LoadedLibrary {
  program: string
  loads: LibraryLoad[]
  graph: LoadGraph
  compiles: boolean
  /** Relative to the source folder. */
  files: string[]
  values: Values
  /** The time limit of a compile that loads the library and does little else. */
  seconds: number
  /** What can be left out of the library without changing its variables. */
  omissions(): Promise<Omissions>
}
