import type { Options } from '../model/options.ts'
import { buildComponents, type ComponentBuild, type CustomComponents } from '../theme/custom/build.ts'
import { changedSince } from './file-state.ts'

/** Keeps the user's own components built, for one build of the site or for many. */
export interface ComponentLoader {
  /** Builds them again only if their option or their files have changed. */
  load(options: Options): Promise<CustomComponents | undefined>
  /** The files that they were last built from. */
  inputs(): string[]
  close(): Promise<void>
}

export function createComponentLoader(): ComponentLoader {
  const running = new Set<ComponentBuild>()
  let current: { components: CustomComponents; key: string; started: number } | undefined
  let inputs: string[] = []

  async function closeAll(except?: ComponentBuild): Promise<void> {
    const others = [...running].filter((build) => build !== except)
    for (const build of others) running.delete(build)
    await Promise.all(others.map((build) => build.close()))
  }

  /** The build before stays in use if this one fails. */
  async function rebuild(options: Options, key: string): Promise<void> {
    const started = Date.now()
    const build = buildComponents(options)
    running.add(build)
    try {
      current = { components: await build.components, key, started }
      inputs = await build.inputs
      await closeAll(build)
    } catch (error) {
      inputs = [...new Set([...inputs, ...(await build.inputs)])]
      running.delete(build)
      await build.close()
      throw error
    }
  }

  return {
    async load(options) {
      if (Object.keys(options.components ?? {}).length === 0) return undefined
      const key = JSON.stringify(options.components)
      const since = current?.key === key ? current.started : undefined
      if (since === undefined || inputs.some((file) => changedSince(file, since))) await rebuild(options, key)
      // The dev server may go on showing an older site, whose pages must not ask a process that has ended.
      return current && { ...current.components, render: (name, props) => current?.components.render(name, props) }
    },
    inputs: () => inputs,
    close: () => closeAll(),
  }
}
