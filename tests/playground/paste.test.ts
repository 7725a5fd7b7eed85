import { describe, expect, it } from 'vitest'
import { playground } from './library.ts'

describe('a library of modules', async () => {
  const kit = await playground({
    'src/_index.scss': '@forward "tokens";\n@forward "tag" as tag-*;\n@use "grid";',
    'src/_tokens.scss': `
        $-step: 4px;
        $ink: #123456 !default;
        $red: #cc0000 !default;
        $space: $-step * 2 !default;
        $fonts: Arial, sans-serif !default;
        $version: 3;`,
    'src/_tag.scss': `
        @use "sass:map";
        @use "tokens" as t;
        $gap: t.$space * 2 !default;
        $look: () !default;
        $look: map.deep-merge((color: t.$ink, head: (weight: 700, size: 2em), 100: 1px), $look);
        $sizes: () !default;
        $sizes: map.merge((small: (pad: 1px, edge: t.$ink), large: (pad: 9px)), $sizes);
        @function twice($n) { @return $n * 2; }
        .tag { gap: $gap; color: map.get($look, color); font: map.get($look, head, weight) map.get($look, head, size) t.$fonts; top: map.get($look, 100) }
        .small { padding: map.get($sizes, small, pad); border-color: map.get($sizes, small, edge) }`,
    'src/_grid.scss': '@use "tokens";\n$columns: 12 !default;\n.grid { columns: $columns; gap: tokens.$space }',
  })

  it('sets variables through forwards and prefixes, and reports what follows', () => {
    const { paste, css, computedOf } = kit.change({ $space: '1px', $fonts: 'Georgia, serif' })
    expect(paste).toBe('@use "src" with (\n  $space: 1px,\n  $fonts: (Georgia, serif),\n);\n')
    expect(css).toContain('gap: 2px')
    expect(computedOf('tag-gap')).toBe('2px')
    expect(kit.change({ '$tag-gap': '7px' }).paste).toContain('$tag-gap: 7px,')
  })

  it('sets a module that the entry point does not forward, before the entry point', () => {
    expect(kit.change({ $columns: '3' }).paste).toBe('@use "src/grid" with (\n  $columns: 3,\n);\n@use "src";\n')
  })

  it('sets a forwarded variable on its own file when such a module loads that first', () => {
    const { paste, css } = kit.change({ $columns: '3', $space: '5px' })
    expect(paste).toMatch(/^@use "src\/tokens" with \(\n {2}\$space: 5px/)
    expect(css).toContain('columns: 3;\n  gap: 5px')
  })

  it.each([
    ['$ink', '$red', '#cc0000'],
    ['$ink', 'rgba($red, .5)', 'rgba(204, 0, 0, 0.5)'],
    ['$ink', 'src.$red', '#cc0000'],
    ['$ink', 'color.change($red, $blue: 255)', '#cc00ff'],
    ['$space', '$-step * 3', '12px'],
    ['$space', '$space + 1px', '9px'],
    ['$space', 'tag-twice(3px)', '6px'],
    ['$space', 'twice($tag-gap)', '32px'],
    ['$space', 'math.div(9px, 3)', '3px'],
    ['$tag-gap', 't.$space * 3', '24px'],
    ['$tag-gap', '-$space', '-8px'],
  ])('evaluates %s: %s', (row, expression, value) => {
    expect(kit.change({ [row]: expression }).computedOf(row.slice(1))).toBe(value)
  })

  it('writes the value of an expression that needs the library, with the expression beside it', () => {
    expect(kit.change({ $ink: '$red' }).paste).toContain('$ink: #cc0000, // $red\n')
    expect(kit.change({ $space: 'math.div(9px, 3)' }).paste).toMatch(
      /^@use "sass:math";\n[\s\S]*\$space: math.div\(9px, 3\),/,
    )
  })

  it('lets one change follow another, in whichever order they were made', () => {
    const { computedOf } = kit.change({ '$tag-gap': '$space * 10', $space: '$-step + 1px', $ink: '$red', $red: 'teal' })
    expect([computedOf('tag-gap'), computedOf('ink')]).toEqual(['50px', 'teal'])
  })

  it('passes only the changed entry to a library that merges deeply', () => {
    const { paste, css } = kit.change({ '$tag-look(head, size)': '3em', '$tag-look(100)': '5px' })
    expect(paste).toContain('  $tag-look: (\n    head: (\n      size: 3em,\n    ),\n    100: 5px,\n  ),')
    expect(css).toContain('font: 700 3em')
    expect(css).toContain('top: 5px')
  })

  it('passes the whole branch to a library that merges the top level alone', () => {
    const { paste, css } = kit.change({ '$tag-sizes(small, pad)': '2px', $ink: 'teal' })
    expect(paste).not.toContain('large')
    expect(css).toContain('padding: 2px;\n  border-color: teal')
  })

  it('drops a change to a variable without !default', () => {
    expect(kit.change({ $version: '4' })).toMatchObject({ changes: [], dropped: 1 })
  })

  it.each([
    [{ $space: '1px + 1em' }, /incompatible units/],
    [{ $red: `"${'x'.repeat(1000)}"`, $ink: Array(200).fill('$red').join('+') }, /too large/],
    [{ $space: '$nothing' }, /^Undefined variable/],
    [{ '$tag-look(foot)': '1' }, /no entry \$tag-look\('foot'\)/],
    [{ $space: '1); @debug (2' }, /Unexpected/],
  ])('refuses wrong value %#', (values, message) => {
    expect(() => kit.change(values)).toThrow(message)
  })
})

describe('a library of imports', async () => {
  const kit = await playground({
    'src/main.scss': '@import "settings", "tools", "note";',
    'src/_settings.sass': '$primary: blue !default\n$red: #c00 !default\n$black: #000 !default\n',
    'src/_tools.scss': '@function faint($color) { @return rgba($color, .1) }',
    'src/_note.scss': `
        $note: (
          'margin': 2em 0,
          'border': 1px solid faint($black),
          'odd': (unquote(".a > .b"), "it's \\"#{"#"}{x}\\"", (a,), [b c], (), null, (1 2) 3, unquote(""), 1em/1.5 serif),
          'kinds': ('info': ('color': $primary, 'ground': white), 'info.dark': ('color': $red)),
        ) !default;
        .note { margin: map-get($note, 'margin'); border: map-get($note, 'border'); color: $primary; all: inspect($note) }`,
  })

  it('assigns before the import', () => {
    expect(kit.change({ $primary: 'teal' }).paste).toBe('$primary: teal;\n\n@import "src/main";\n')
  })

  it('evaluates names that the library declares later, or in another file', () => {
    expect(kit.change({ $primary: '$red' }).computedOf('primary')).toBe('#c00')
    expect(kit.change({ $primary: 'faint($red)' }).computedOf('primary')).toBe('rgba(204, 0, 0, 0.1)')
  })

  it('keeps every other entry of a map exactly', () => {
    const built = kit.change({}).css
    expect(kit.change({ '$note(kinds, info, ground)': 'ivory' }).css).toBe(built.replace('white', 'ivory'))
  })

  it('lets the rest of a map follow other changes', () => {
    const { css } = kit.change({ '$note(margin)': '0', $black: '$red', $red: '#00f' })
    expect(css).toContain('margin: 0;\n  border: 1px solid rgba(0, 0, 255, 0.1)')
  })
})

describe('a prelude', () => {
  const files = { 'src/_index.scss': '$a: 1 !default;\n$b: 2 !default;\n.x { order: $a $b }' }

  it('that configures the library takes the changes into its rule', async () => {
    const kit = await playground(files, () => ({ prelude: '@use "src" with ($a: 5, $b: (6, 7));' }))
    expect(kit.change({ $a: '9' }).paste).toBe('@use "src" with (\n  $b: (6, 7),\n  $a: 9,\n);\n')
  })

  it('that assigns variables is overridden by the changes', async () => {
    const kit = await playground(files, () => ({ prelude: '$a: 5; $b: 6;' }))
    expect(kit.change({ $a: '9' }).css).toContain('order: 9 6')
  })
})

it('sets a variable whose file an earlier forward has already used', async () => {
  const kit = await playground({
    'src/_index.scss': '@forward "button";\n@forward "tokens" as token-*;',
    'src/_button.scss': '@use "tokens";\n.button { color: tokens.$ink }',
    'src/_tokens.scss': '$ink: black !default;',
  })
  expect(kit.change({ '$token-ink': 'teal' }).css).toContain('color: teal')
})

it('reports the values of a module that the entry point does not load', async () => {
  const kit = await playground({
    'src/_index.scss': '@forward "tokens";',
    'src/_tokens.scss': '$space: 1px !default;',
    'src/_extra.scss': '@use "tokens";\n$wide: tokens.$space * 4 !default;',
  })
  expect(kit.change({ $space: '2px' }).computedOf('wide')).toBe('8px')
})
