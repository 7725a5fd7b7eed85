import { describe, expect, it } from 'vitest'
import { outlined } from './outlined.ts'

const RULE = '.a { top: 0 }'

describe('files and folders', () => {
  it('gives a file a page in the section of its folder, and none to a file that only forwards', async () => {
    const { sections, urlOf, fileUrls } = await outlined({
      '_index.scss': '@forward "blocks";',
      '_colors.scss': '$ink: #111;',
      'blocks/_index.scss': '@forward "button-groups";',
      'blocks/_button-groups.scss': `@mixin make-row { top: 0 }\n${RULE}`,
    })
    expect(sections).toMatchObject([
      { title: 'Library', url: 'reference/index.html', components: [{ title: 'Colors' }] },
      { title: 'Blocks', url: 'blocks/index.html', components: [{ title: 'Button Groups' }] },
    ])
    expect(urlOf('make-row')).toBe('blocks/button-groups.html#mixin-make-row')
    expect(fileUrls).toEqual({
      '_colors.scss': 'reference/colors.html',
      'blocks/_button-groups.scss': 'blocks/button-groups.html',
    })
  })

  it('makes one page of a folder whose index assembles one component', async () => {
    const { components } = await outlined({
      'parts/DataGrid/_index.scss': '@forward "data-grid"; @forward "vars";',
      'parts/DataGrid/_data-grid.scss': RULE,
      'parts/DataGrid/_vars.scss': '$row: 1px;',
      'parts/DataGrid/sort/_index.scss': RULE,
      'parts/hint/_index.scss': '@use "mixin"; @include mixin.styles;',
      'parts/hint/_mixin.scss': `@mixin styles { ${RULE} }`,
    })
    expect(components.map(({ url, files }) => [url, files[0], files.length])).toEqual([
      ['parts/data-grid.html', 'parts/DataGrid/_index.scss', 4],
      ['parts/hint.html', 'parts/hint/_index.scss', 2],
    ])
  })

  it('keeps a folder of mixins and variables a section, with a page for what its index declares', async () => {
    const { pages } = await outlined({
      'core/_index.scss': '@forward "mixins"; @forward "variables"; $version: 1;',
      'core/_mixins.scss': '@mixin a { top: 0 }',
      'core/_variables.scss': '$b: 1;',
    })
    expect(pages).toEqual(['core/general.html', 'core/mixins.html', 'core/variables.html'])
  })

  it('joins a file with its companions', async () => {
    const { components } = await outlined({
      'core/_links.scss': '@use "links.mixin" as m; @include m.styles;',
      'core/_links.mixin.scss': `@mixin styles { ${RULE} }`,
    })
    expect(components).toMatchObject([
      { url: 'core/links.html', files: ['core/_links.scss', 'core/_links.mixin.scss'] },
    ])
  })

  it('lists vendored code and tests last, in one section each', async () => {
    const { sections } = await outlined({
      'tests/deep/_a.scss': RULE,
      'vendor/one/_grid.scss': RULE,
      'vendor/two/_grid.scss': RULE,
      'widgets/_a.scss': RULE,
    })
    expect(sections.map(({ secondary, components }) => [secondary, ...components.map(({ url }) => url)])).toEqual([
      [false, 'widgets/a.html'],
      [true, 'tests/deep-a.html'],
      [true, 'vendor/one-grid.html', 'vendor/two-grid.html'],
    ])
  })
})

describe('groups', () => {
  it('gathers a SassDoc group from its files, under the title that the options give', async () => {
    const { components, namesOn } = await outlined(
      {
        'tools/_fade.scss': '////\n/// @group motion\n////\n\n/// Fades.\n@mixin fade { top: 0 }\n$plain: 1;',
        'tools/_misc.scss': '/// @group motion\n$speed: 1s;\n/// Other.\n$other: 1;',
      },
      { groups: { Motion: 'Moving things' } },
    )
    expect(components.map(({ url, title }) => [url, title])).toEqual([
      ['tools/misc.html', 'Misc'],
      ['tools/motion.html', 'Moving things'],
    ])
    expect(namesOn('tools/motion.html')).toEqual(['plain', 'speed', 'fade'])
  })

  it('takes a group with a slash for a path, and one named after its folder for the section', async () => {
    const { urlOf, sections } = await outlined(
      { '_a.scss': '/// @group settings/colours\n$ink: red;', 'grid/_row.scss': '/// @group grid\n$gap: 1px;' },
      { groups: { grid: 'The grid' } },
    )
    expect(urlOf('ink')).toBe('settings/colours.html#variable-ink')
    expect(urlOf('gap')).toBe('grid/row.html#variable-gap')
    expect(sections.map(({ title }) => title)).toEqual(['The grid', 'Settings'])
  })

  const kss = (title, reference, name) =>
    `// ${title}\n//\n// Text.\n//\n// Styleguide ${reference}\n.${name} { top: 0 }\n`

  it('follows KSS references, and the file goes with its block', async () => {
    const { sections, fileUrls } = await outlined({
      '_a.scss': kss('Tick boxes', 'forms.checkbox', 'tick') + kss('Small', 'forms.checkbox.small', 'tick-s'),
    })
    expect(sections).toMatchObject([
      { title: 'Forms', components: [{ title: 'Tick boxes', url: 'forms/checkbox.html' }] },
    ])
    expect(sections[0].components[0].items).toHaveLength(2)
    expect(fileUrls['_a.scss']).toBe('forms/checkbox.html')
  })

  it('names numbered KSS references by their titles, and orders them by number', async () => {
    const { pages } = await outlined({
      '_a.scss': kss('Controls', '2', 'c') + kss('Axle', '2.10', 'a') + kss('Wheel', '2.9', 'w'),
    })
    expect(pages).toEqual(['controls/controls.html', 'controls/wheel.html', 'controls/axle.html'])
  })
})

describe('members of shared files', () => {
  const library = {
    'main.scss': '@import "variables", "mixins/chips", "mixins/shadow", "chips", "chip-list", "meter";',
    '_variables.scss': [
      '@include check;',
      '$brand: red !default;',
      '$chp-gap: 1px !default;',
      '$chp-unread: 1px !default;',
      '$chip-list-gap: 2px !default;',
      '',
      '// Meter bars',
      '',
      '$track: 4px !default;',
      '$thumb: 4px !default;',
    ].join('\n'),
    'mixins/_chips.scss': '@mixin tint { color: $brand }',
    'mixins/_shadow.scss': '@mixin shadow { top: 0 }',
    '_chips.scss': '.chp { gap: $chp-gap; color: $brand; @include tint; @include shadow }',
    '_chip-list.scss': '.list { gap: $chip-list-gap $chp-gap }',
    '_meter.scss': '.meter { height: $track }',
  }

  it('go to the component that their name, heading or file names', async () => {
    const { namesOn } = await outlined(library)
    expect(namesOn('reference/chips.html')).toEqual(['chp-gap', 'chp-unread', 'tint'])
    expect(namesOn('reference/chip-list.html')).toEqual(['chip-list-gap'])
    expect(namesOn('reference/meter.html')).toEqual(['track', 'thumb'])
  })

  it('stay where being read is the only evidence', async () => {
    const { namesOn } = await outlined(library)
    expect(namesOn('reference/variables.html')).toEqual(['brand'])
    expect(namesOn('mixins/shadow.html')).toEqual(['shadow'])
  })

  it('keep their URLs when another component starts to read them', async () => {
    const before = await outlined(library)
    const after = await outlined({
      ...library,
      'main.scss': `${library['main.scss']} @import "aside";`,
      '_aside.scss': '.aside { margin: $chp-gap $track $thumb; color: $brand; @include tint }',
    })
    expect(after.itemUrls).toEqual(before.itemUrls)
  })
})

describe('the items of a page', () => {
  const source = {
    '_a.scss': [
      '%p { top: 0 }',
      '@function f() { @return 1 }',
      ...['build-all', 'add-size', 'make-a', '_hidden'].map((name) => `@mixin ${name} { top: 0 }`),
      '/// @alias make-a\n@mixin old { top: 0 }',
      '$v: 1;',
    ].join('\n'),
  }

  it.each([
    [{}, ['v', 'make-a', 'old', 'add-size', 'build-all', 'f', 'p']],
    [{ aliases: false, access: ['public', 'private'] }, ['v', 'make-a', '_hidden', 'add-size', 'build-all', 'f', 'p']],
    [{ sort: ['line>'] }, ['v', 'old', 'make-a', 'add-size', 'build-all', 'f', 'p']],
    [{ sort: ['line'] }, ['v', 'build-all', 'add-size', 'make-a', 'old', 'f', 'p']],
  ])('are chosen and ordered under %j', async (options, names) => {
    expect((await outlined(source, options)).namesOn('reference/a.html')).toEqual(names)
  })
})
