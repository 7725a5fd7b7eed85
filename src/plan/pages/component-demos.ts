import type { Demo } from '../../demos/demo.ts'
import type { Component } from '../../model/outline.ts'
import type { ComponentBody, DemoView } from '../../model/page.ts'
import type { PageContext } from '../context.ts'
import { projectPath } from '../library-demos.ts'
import { renderProse } from '../prose/render.ts'
import { sourceLink } from '../source.ts'
import { demoView } from './demos.ts'

/** Written demos count towards these. */
const OPEN_DEMOS = 6
/** Colouring HTML is slow, and a design system can ship megabytes of it. This many characters of a page are coloured. */
const HIGHLIGHTED_MARKUP = 4000

function foundViews(context: PageContext, component: Component, all: Demo[]): ComponentBody['found'] {
  const { site } = context
  let room = HIGHLIGHTED_MARKUP
  const views = all
    .filter(({ origin }) => origin === 'found')
    .map((demo): DemoView => {
      const { file = '', line = 1 } = demo
      const isHighlighted = demo.html.length <= room
      if (isHighlighted) room -= demo.html.length
      return {
        ...demoView(context, demo, component.title, isHighlighted),
        description: renderProse(context, demo.description),
        source: { ...sourceLink(site, file, line), text: projectPath(site, file).replace(/^.*node_modules\//, '') },
      }
    })
  const wanted = Math.max(1, OPEN_DEMOS - all.filter(({ origin }) => origin === 'written').length)
  // One demo is not worth a fold.
  const open = views.length === wanted + 1 ? views.length : wanted
  return { open: views.slice(0, open), folded: views.slice(open) }
}

/** The demos that follow a component's written ones. */
export function demoViews(
  context: PageContext,
  component: Component,
): Pick<ComponentBody, 'found' | 'specimens' | 'needsDemo'> {
  const { site, isFirstPart } = context
  const all = (isFirstPart && site.demos.byPage.get(component.url)) || []
  const specimens = all.filter(({ origin }) => origin === 'generated')
  return {
    found: foundViews(context, component, all),
    specimens: specimens.map((demo) => demoView(context, demo, component.title)),
    needsDemo: isFirstPart && specimens.length === all.length && site.classesOn(component.url).length > 0,
  }
}
