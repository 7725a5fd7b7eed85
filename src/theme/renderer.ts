import { experimental_AstroContainer as AstroContainer } from 'astro/container'
import { type TranslateLabel, translatorFor } from '../support/labels/index.ts'

type Component = Parameters<AstroContainer['renderToString']>[0]
type Render = (component: Component, props: Record<string, unknown>, locals?: Partial<App.Locals>) => Promise<string>

export interface Renderer {
  /** A whole page, with its doctype. */
  document: Render
  fragment: Render
}

/** Renders Astro components to HTML. Make one for each site, since Astro's container keeps a record of every render. */
export function createRenderer(t: TranslateLabel = translatorFor({}), lang = 'en'): Renderer {
  let container: Promise<AstroContainer> | undefined
  const render =
    (partial: boolean): Render =>
    async (component, props, locals) => {
      container ??= AstroContainer.create()
      return (await container).renderToString(component, { props, partial, locals: { lang, t, ...locals } })
    }
  return { document: render(false), fragment: render(true) }
}
