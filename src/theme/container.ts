import { experimental_AstroContainer as AstroContainer } from 'astro/container'
import type { AstroComponentFactory } from 'astro/runtime/server/index.js'

export type Render = (
  component: AstroComponentFactory,
  props: Record<string, unknown>,
  partial?: boolean,
) => Promise<string>

/** Renders Astro components without Astro: they were compiled when the package was built. */
export function createRender(): Render {
  let container: Promise<AstroContainer> | undefined
  return async (component, props, partial = false) => {
    container ??= AstroContainer.create()
    return (await container).renderToString(component, { props, partial })
  }
}
