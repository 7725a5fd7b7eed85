import { expect, test } from 'vitest'
import { installed, optionsFor, project } from '../helpers/project.ts'
import { rootProperties } from '../helpers/root-properties.ts'

test.each([
  ['Bootstrap', { src: [installed('bootstrap/scss')] }, 100],
  ['Bulma 1', { src: [installed('bulma-1/sass'), installed('bulma-1/bulma.scss')] }, 900],
  [
    'PatternFly',
    { src: [installed('@patternfly/patternfly')], entry: installed('@patternfly/patternfly/patternfly.scss') },
    900,
  ],
])("each custom property of %s's root element has the value that Chromium computes", async (_, options, least) => {
  const { ours, chromium } = await rootProperties(optionsFor(project(), options))
  expect(Object.keys(chromium).length).toBeGreaterThan(least)
  expect(ours).toEqual(chromium)
})
