import type { ComponentName } from '../../model/component-props.ts'
import type { Item } from '../../model/item.ts'
import type { Site } from '../../model/site.ts'
import { UserError } from '../../support/user-error.ts'
import type { RouteData } from '../route-data.ts'
import type { CustomComponents } from './build.ts'
import { publicProps } from './props.ts'

/**
 * Renders the user's component for a part of one page, if there is one. Its HTML comes in pieces: each second piece
 * is the content of a default that it wraps.
 */
export type RenderPart = (name: ComponentName, defaultProps: object) => Promise<string[]> | undefined

function piecesOf(html: string, name: ComponentName): string[] {
  const other = [...html.matchAll(/<!--sassfolio:(\w+)-->/g)].find(([, wrapped]) => wrapped !== name)?.[1]
  if (!other) return html.split(`<!--sassfolio:${name}-->`)
  throw new UserError({
    code: 'component-failed',
    message: `The component for ${name} uses the default ${other}, but can wrap only its own default.`,
    remedy: `Import sassfolio/components/${name}.astro.`,
  })
}

export function partRenderer(site: Site, components: CustomComponents): (route: RouteData) => RenderPart {
  const items = new Map(site.library.items.map((item) => [item.id, item]))
  const itemById = (id: string): Item => items.get(id) as Item
  return (route) => (name, defaultProps) =>
    components.render(name, publicProps(name, route, defaultProps, itemById))?.then((html) => piecesOf(html, name))
}
