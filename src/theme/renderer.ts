import { experimental_AstroContainer as AstroContainer } from 'astro/container'
import { type TranslateLabel, translatorFor } from '../support/labels/index.ts'

type Component = Parameters<AstroContainer['renderToString']>[0]
type Render = (component: Component, props: Record<string, unknown>) => Promise<string>

export interface Renderer {
  /** A whole page, with its doctype. */
  document: Render
  fragment: Render
}

/** Renders Astro components to HTML. Make one for each site, since Astro's container keeps a record of every render. */
export function createRenderer(t: TranslateLabel = translatorFor({})): Renderer {
  let container: Promise<AstroContainer> | undefined
  const render = async (component: Component, props: Record<string, unknown>, partial: boolean): Promise<string> => {
    container ??= AstroContainer.create()
    return (await container).renderToString(component, { props, partial, locals: { t } })
  }
  return {
    document: (component, props) => render(component, props, false),
    fragment: (component, props) => render(component, props, true),
  }
}
