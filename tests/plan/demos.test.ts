import { expect, test } from 'vitest'
import { fence } from '../helpers/project.ts'
import { siteOf } from '../helpers/site.ts'

const frameOf = ({ site }, demo) => site.frames.find(({ path }) => demo.src.endsWith(path))

test('a Sass demo styles the markup that follows it and no other; a plain fence stays code', async () => {
  const built = await siteOf({
    'src/parts/_tag.scss': '@mixin make-tag { color: teal; } .tag { @include make-tag; }',
    'content/parts/tag.md':
      fence('scss demo', '.mine { @include make-tag; }') +
      fence('html demo', '<b class="mine">One</b>') +
      fence('html demo', '<b class="mine">Two</b>') +
      fence('html', '<b>Three</b>'),
  })
  const { usage, specimens } = (await built.view('parts/tag.html')).body
  expect(usage.map(({ type }) => type)).toEqual(['demo', 'demo', 'prose'])
  expect(usage[0].demo.sass.result.text).toContain('color: teal')
  expect(frameOf(built, usage[0].demo).css).toContain('.mine')
  expect(frameOf(built, usage[1].demo).css).toBe('')
  expect(specimens).toEqual([])
})

test("an HTML example is styled by its item's Sass example, and fetches no image", async () => {
  const built = await siteOf({
    'src/parts/_tag.scss': `/// @example scss
///   .mine { @include make-tag; }
/// @example html
///   <b class="mine"><img src="https://example.com/a.png"></b>
@mixin make-tag { color: teal; }`,
  })
  const frame = frameOf(built, (await built.view('parts/tag.html')).body.members[0].members[0].examples[1].demo)
  expect(frame.css).toContain('color: teal')
  expect(frame.html).toContain('<img src="data:image/svg+xml,')
})

test('KSS markup is shown once for each modifier, states too', async () => {
  const built = await siteOf({
    'src/_badge.scss': `// Badge
//
// .new - Unseen
// :hover - Pointed at
//
// Markup: <b class="badge {{modifier_class}}">3</b>
//
// Styleguide parts.badge
.badge { &.new { color: red; } &:hover { color: blue; } }`,
  })
  expect(built.site.frames.map(({ html, css }) => [html, css])).toEqual([
    ['<b class="badge">3</b>', ''],
    ['<b class="badge new">3</b>', ''],
    ['<b class="badge pseudo-class-hover">3</b>', '.badge.pseudo-class-hover{color:blue}'],
  ])
})
