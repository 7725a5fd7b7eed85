import { readFileSync } from 'node:fs'
import path from 'node:path'
import sassdoc from 'sassdoc'
import { expect, it } from 'vitest'
import { oldLinks } from '../../src/plan/old-links.ts'
import { project } from '../helpers/project.ts'
import { outlined } from './outline/outlined.ts'

const library = {
  'tools/_fade.scss': '/// Fades.\n/// @group Motion\n@mixin fade { top: 0 }\n/// Fast.\n/// @group Motion\n$fast: 1s;',
  'tools/_math.scss': '/// Halves.\n@function half($n) { @return $n }\n/// Bare.\n%bare { top: 0 }',
  'tools/_text.scss': '/// Wide.\n$wide: 1px;',
}

it('sends items, groups and their kinds to their new places', async () => {
  const outline = await outlined(library)
  expect(oldLinks(outline.reading, outline)).toMatchObject({
    'mixin-fade': 'tools/motion.html#mixin-fade',
    'motion-mixin-fade': 'tools/motion.html#mixin-fade',
    'undefined-function-half': 'tools/math.html#function-half',
    motion: 'tools/motion.html',
    'motion-variable': 'tools/motion.html',
    undefined: 'tools/index.html',
  })
})

it("knows every fragment that SassDoc's default theme links to", async () => {
  const outline = await outlined(library)
  const dest = path.join(project(), 'old')
  await sassdoc(outline.reading.root, { dest, package: {} })
  const page = readFileSync(path.join(dest, 'index.html'), 'utf8')
  const fragments = [...page.matchAll(/href="#([^"]+)"/g)].map(([, fragment]) => fragment)
  expect(fragments.length).toBeGreaterThan(10)
  expect(Object.keys(oldLinks(outline.reading, outline))).toEqual(expect.arrayContaining(fragments))
})
