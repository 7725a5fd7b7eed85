import { expect, test } from 'vitest'
import { loadOptions } from '../../../src/config/index.ts'
import { project } from '../../helpers/project.ts'
import { siteOf } from '../../helpers/site.ts'

const navigationOf = ({ analysis }) =>
  analysis.outline.sections.map(({ title, components }) => [
    title,
    ...components.map((page) => `${page.title} ${page.url}`),
  ])

const kss = (reference, ...paragraphs) =>
  `${[...paragraphs, `Styleguide ${reference}`].join('\n\n').replace(/^/gm, '// ')}\n`

test('KSS weights order sections, pages and the blocks of a page, and prose introduces its section', async () => {
  const built = await siteOf({
    'src/main.scss': [
      kss('base.links', 'Links', 'Blue.'),
      kss('forms', 'Forms', 'Every field has a label.', 'Weight: -1'),
      kss('forms.area', 'Area', 'Weight: 1'),
      kss('forms.field.small', 'Small'),
      kss('forms.field.large', 'Large', 'Weight: -1'),
      kss('forms.field', 'Field', 'Experimental: It may go.'),
    ].join('\n'),
  })
  expect(navigationOf(built)).toEqual([
    ['Forms', 'Field forms/field.html', 'Area forms/area.html'],
    ['Base', 'Links base/links.html'],
  ])
  expect((await built.view('forms/field.html')).body.rules.map(({ name }) => name)).toEqual(['Field', 'Large', 'Small'])
  expect(await built.text('forms/field.html')).toContain('It may go.')
  expect(await built.text('forms/index.html')).toContain('Every field has a label.')
})

test('a class is on the page of the KSS block above it, and modifiers reach its demos', async () => {
  const modifiers = 'a.field--link - Leads on\n:focus:hover - Both\n[aria-invalid="true"] - Wrong'
  const built = await siteOf({
    'src/main.scss': `${kss('parts.chip', 'Chip')}.chip { top: 0; }
${kss('forms.field', 'Field', 'Markup: <p><a class="field {{modifier_class}}">A</a></p>', modifiers)}
.field { top: 0; &:focus:hover { top: 1px; } &:focus-within { top: 2px; } }`,
  })
  expect(built.library.classes.map(({ url }) => url)).toEqual([
    'parts/chip.html#class-chip',
    'forms/field.html#class-field',
  ])
  expect(await built.text('forms/field.html')).toContain('id="class-field"')
  expect(await built.text('parts/chip.html')).not.toContain('.field')
  expect(built.site.movedFragments()['class-field']).toBe('forms/field.html#class-field')
  const frames = built.site.frames.filter(({ html }) => html.startsWith('<p>'))
  expect(frames.map(({ html }) => html.slice(3, -10))).toEqual([
    '<a class="field"',
    '<a class="field field--link"',
    '<a class="field pseudo-class-focus pseudo-class-hover"',
    '<a aria-invalid="true" class="field"',
  ])
  expect(frames[2].css).toBe('.field.pseudo-class-focus.pseudo-class-hover{top:1px}')
})

const GROUPS = ['tone', 'btn', 'forms.text-field', 'forms.select', 'v1.2']
const GROUPED = {
  'src/_kit.scss': GROUPS.map((group, index) => `/// A.\n/// @group ${group}\n$v${index}: 1;`).join('\n'),
}

test("dots and Herman's nested groups nest pages in navigation, and move none", async () => {
  const cwd = project({
    ...GROUPED,
    '.sassdocrc': 'groups:\n  Parts:\n    btn: Buttons\n  Design tokens:\n    tone: Colours\n',
  })
  const { groups, order } = (await loadOptions({ cwd, overrides: {} })).options
  const navigation = navigationOf(await siteOf(GROUPED, { groups, order }))
  expect(navigation.slice(0, 2)).toEqual([
    ['Parts', 'Buttons reference/btn.html'],
    ['Design tokens', 'Colours reference/tone.html'],
  ])
  expect(navigation).toContainEqual([
    'Forms',
    'Select reference/forms-select.html',
    'Text Field reference/forms-text-field.html',
  ])
  expect(navigation).toHaveLength(4)
})

test('a comment that documents no member is a note on the page of its file or group', async () => {
  const built = await siteOf({
    'src/_kit.scss': `/// Doubles.
/// @access private
// ------
@function twice($n) { @return $n * 2; }

/// A step.
/// @group steps
/// @link guide/steps.html All steps
$step: 4px;

/// ## Choosing a step
/// Small ones go inside.
/// @group steps
/// @example scss
///   .a { top: $step; }

// Cards
// -----

.card {
  /// Cards print flat.
  @media print { top: 0; }
}

/// @access private

/// Shown.
@mixin shown {}`,
  })
  expect(built.library.items.find(({ name }) => name === 'twice').access).toBe('private')
  expect(built.library.items.filter(({ isNote }) => isNote)).toMatchObject([
    {
      title: 'Choosing a step',
      url: 'reference/steps.html#note-choosing-a-step',
      examples: [{ css: '.a {\n  top: 4px;\n}' }],
    },
    {
      name: '.card { @media print }',
      description: 'Cards print flat.',
      url: expect.stringMatching(/^reference\/kit\.html#/),
    },
  ])
  expect(built.diagnostics).toMatchObject([{ code: 'unshown-comment', line: 25 }])
  expect(await built.text('reference/steps.html')).toContain('href="../guide/steps.html"')
})
