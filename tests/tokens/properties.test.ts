import { describe, expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const propertiesOf = ({ library }) => Object.fromEntries(library.properties.map((one) => [one.name, one]))

describe('the custom properties of a library', async () => {
  const site = await siteOf({
    'src/_index.scss': '@use "theme"; @use "button";',
    'src/_helpers.scss': '@mixin declare($name, $value) { --#{$name}: #{$value}; }',
    'src/_theme.scss': `$prefix: kit !default;
$sea: #06c !default;
$steps: (s: 4px, m: 8px);
@media print { :root { --#{$prefix}-brand: black; } }
:root {
  /// The main colour. Links use --kit-link.
  /// @type Color
  --#{$prefix}-brand: #{$sea};
  --kit-link: var(--kit-brand); // Colour of links.
  @each $name, $size in $steps { --kit-gap-#{$name}: #{$size}; }
  --_kit-secret: 1px;
  /// @deprecated Use \`var(--kit-link)\`.
  --kit-anchor: var(--kit-link);
}
[data-theme=dark] { --kit-brand: #8bf; --kit-visited: var(--kit-link); }
/// Angle of the dial.
@property --turn { syntax: '<angle>'; inherits: false; initial-value: 0deg; }
@mixin unused {
  /// Set by a mixin that users include.
  --kit-optional: 1;
}`,
    'src/_button.scss': `@use "helpers";
$button-fill: var(--kit-link) !default;
$button-edge: 2px !default;
.toolbar .btn { --btn-fill: gray; }
.btn {
  --btn-fill: #{$button-fill};
  --btn-ring: var(--btn-unset, var(--btn-fill));
  @include helpers.declare(kit-button-edge, $button-edge);
}
.btn-danger { --btn-fill: red; --btn-ring: 0 0 var(--kit-button-edge) var(--btn-fill); }`,
  })
  const properties = propertiesOf(site)

  test('are those of the compiled CSS, with their comments and the variables that feed them', () => {
    expect(properties['--kit-brand']).toMatchObject({
      file: '_theme.scss',
      line: 8,
      description: 'The main colour. Links use --kit-link.',
      type: 'Color',
      variable: '_theme.scss#variable:sea',
    })
    expect(properties['--kit-link'].description).toBe('Colour of links.')
    expect(properties['--kit-gap-m'].values).toEqual([{ selector: ':root', value: '8px' }])
    expect(properties['--turn']).toMatchObject({
      description: 'Angle of the dial.',
      registration: { syntax: '<angle>', inherits: false, initialValue: '0deg' },
    })
    expect(properties['--kit-optional']).toMatchObject({
      description: 'Set by a mixin that users include.',
      values: [],
    })
  })

  test('have their default first, wherever it stands', () => {
    expect(properties['--kit-brand'].values).toEqual([
      { selector: ':root', value: '#06c' },
      { selector: ':root', conditions: ['@media print'], value: 'black' },
      { selector: '[data-theme=dark]', value: '#8bf' },
    ])
    expect(properties['--btn-fill'].values.map(({ selector }) => selector)).toEqual([
      '.btn',
      '.toolbar .btn',
      '.btn-danger',
    ])
  })

  test("are resolved with their theme's or modifier's own values", () => {
    expect(properties['--kit-visited'].values[0].resolved).toBe('#8bf')
    expect(properties['--btn-ring'].values.map(({ resolved }) => resolved)).toEqual(['#06c', '0 0 2px red'])
  })

  test('belong to the component, not to the helper mixin that writes them', () => {
    expect(properties['--kit-button-edge']).toMatchObject({
      file: '_button.scss',
      url: expect.stringMatching(/button\.html#property-kit-button-edge$/),
      variable: '_button.scss#variable:button-edge',
    })
  })

  test('give a variable that holds var() its swatch', async () => {
    const { url } = site.library.items.find(({ name }) => name === 'button-fill')
    const { body } = await site.view(url.split('#')[0])
    expect(body.variables[0].rows[0]).toMatchObject({ resolved: '#06c', preview: { kind: 'color', value: '#06c' } })
  })

  test('are in the table, the Markdown, A to Z and search, and prose links to them', async () => {
    const { url } = properties['--kit-link']
    const [page] = url.split('#')
    const html = await site.text(page)
    expect(html).toMatch(/Links use <a href="#property-kit-link"><code>--kit-link/)
    expect(html).toMatch(/Use <a href="#property-kit-link"><code>var\(--kit-link\)/)
    expect(await site.text(page.replace('.html', '.md'))).toContain(
      '`--kit-link`: `var(--kit-brand)` = `#06c` in `:root`.',
    )
    expect(await site.text('a-z.html')).toContain(`href="${url}"`)
    expect(site.site.names).toContainEqual(expect.objectContaining({ kind: 'property', name: '--kit-link', url }))
  })

  test('are not published where they are private', async () => {
    expect(properties['--_kit-secret']).toMatchObject({ access: 'private' })
    expect(properties['--_kit-secret'].url).toBeUndefined()
    expect(await site.text('library.json')).not.toContain('kit-secret')
  })
})

test('a short title above several properties is their heading, and a sentence describes one', async () => {
  const properties = propertiesOf(
    await siteOf({
      'src/main.sass': `:root
  // Colours
  --ink: black
  --paper: white

  // Used for the gaps between rows.
  --row: 1px
  --column: 2px`,
    }),
  )
  expect(properties['--ink']).toMatchObject({ heading: 'Colours' })
  expect(properties['--ink'].description).toBeUndefined()
  expect(properties['--row'].description).toBe('Used for the gaps between rows.')
})

test('properties that double each other, or form a long chain, are left unresolved', async () => {
  const properties = propertiesOf(
    await siteOf({
      'src/main.scss': `:root {
        --a0: x;
        @for $i from 1 through 60 { --a#{$i}: var(--a#{$i - 1}) var(--a#{$i - 1}); }
        @for $i from 1 through 3000 { --b#{$i}: var(--b#{$i + 1}); }
      }`,
    }),
  )
  expect(properties['--a2'].values[0].resolved).toBe('x x x x')
  expect(properties['--a60'].values[0].resolved).toBeUndefined()
  expect(properties['--b1'].values[0].resolved).toBeUndefined()
})
