import type { ComponentName } from '../../model/component-props.ts'

/** Astro writes this before the URL of each asset, and the way to the site's root then takes its place. */
export const ROOT_PLACEHOLDER = 'https://root.sassfolio.invalid/'
/** From the site's root. */
export const COMPONENT_ASSETS = 'assets/components'

export type Request =
  { type: 'build'; folder: string; projectRoot: string } | { type: 'render'; name: ComponentName; props: object }

export interface Built {
  /** The paths of the stylesheets from the site's root, in order. */
  stylesheets: string[]
}

/** An error as plain data. Vite gives a file and maybe a line; an error at run time has only its stack. */
export interface Failure {
  message: string
  stack?: string
  file?: string
  line?: number
}

/** `inputs` are the files that Astro has read so far. */
export type Reply = { id: number; inputs?: string[] } & ({ value: Built | string } | { failure: Failure })
