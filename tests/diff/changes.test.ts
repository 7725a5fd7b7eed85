import { beforeAll, describe, expect, test } from 'vitest'
import { compared, outline } from './compared.ts'

/** Each row is one member in both versions, and what is said of it. One comparison serves all the rows of a table. */
function table(title, rows) {
  describe(title, () => {
    let changes = []
    beforeAll(async () => {
      const side = (index) => `@use "sass:math";\n${rows.map((row) => row[index]).join('\n')}`
      changes = (await compared(side(1), side(2))).changes
    })
    test.each(rows)('%s', (name, _before, _after, ...expected) => {
      const own = changes.filter((change) => change.name.split('.')[0] === name)
      expect(own.map(({ impact, message }) => `${impact}: ${message}`)).toEqual(expected)
    })
    test('nothing else', () => expect(changes).toHaveLength(rows.flatMap((row) => row.slice(3)).length))
  })
}

// biome-ignore format: A table reads best with a row on a line.
table('no change', [
  ['sum', '$sum: 4px;', '$sum: 2px * 2;'],
  ['snake_case', '$snake_case: 1px !default;', '$snake-case :1px\n  !default;'],
  ['white', '$white: #FFF;', '$white: white;'],
  ['shadow', '$shadow: 0 1px rgb(0, 0, 0);', '$shadow: 0   1px #000;'],
  ['quotes', "$quotes: 'a';", '$quotes: "a";'],
  ['order', '$order: (a: 1, b: 2);', '$order: ("b": 2, a: 1);'],
  ['-own', '$-own: 1;', '$-own: 2;'],
  ['folded', '@mixin folded($a_b: 4px, $c: .5) { x: y; }', '@mixin folded(\n $a-b: 2px * 2,\n $c: math.div(1, 2)\n) { x: z; }'],
  ['named', '@mixin named($a: 4px) { x: y; }', '@mixin named($a: $sum) { x: y; }'],
  ['rest', '@function rest($a...) { @return 1; }', '@function rest($b...) { @return 2; }'],
  ['inner', '%inner { x: y; }', '@mixin -styles { %inner { x: y; } } @include -styles;'],
])

// biome-ignore format: A table reads best with a row on a line.
table('variables', [
  ['ink', '$ink: #111;', '$ink: #222;', 'visible: `$ink` changes from `#111` to `#222`.'],
  ['hundred', '$hundred: 100;', '$hundred: 110000;', 'visible: `$hundred` changes from `100` to `110000`.'],
  ['unset', '$unset: null;', '$unset: 1px;', 'visible: `$unset` changes from `null` to `1px`.'],
  ['paper', '$paper: red;', '$paper: var(--p);', 'breaking: `$paper` is now a string, not a colour: it changes from `red` to `var(--p)`.'],
  ['fixed', '$fixed: 1 !default;', '$fixed: 1;', 'breaking: `$fixed` can no longer be set: it has lost `!default`.'],
  ['open', '$open: 1;', '$open: 1 !default;', 'compatible: `$open` can now be set.'],
  ['tagged', '$tagged: 1;', '/// @access private\n$tagged: 1;', 'breaking: `$tagged` is now private.'],
  ['hidden', '$hidden: 1;', '$_hidden: 1;', 'breaking: `$hidden` is now private, as `$_hidden`.'],
  ['internal', '/// @access private\n$internal: 1;', '', 'compatible: `$internal`, which was private, is gone.'],
  ['aged', '$aged: 1;', '/// @deprecated Use $open.\n$aged: 1;', 'compatible: `$aged` is deprecated: Use $open.'],
  ['dead', '/// @deprecated Use $open.\n$dead: 1;', '', 'breaking: `$dead` is removed. Use `$open`.'],
  ['gutter', '$gutter: 13px;', '$gap: 13px;', 'breaking: `$gutter` is removed, and probably renamed to `$gap`.'],
  ['link-colour', '$link-colour: red;', '$link-color: blue;', 'breaking: `$link-colour` is removed, and probably renamed to `$link-color`.'],
  ['flag', '$flag: true;', '', 'breaking: `$flag` is removed.'],
  ['switch', '', '$switch: true;', 'compatible: `$switch` is new.'],
  ['filled', '$filled: ();', '$filled: (a: 1);', "compatible: `$filled('a')` is new."],
  ['nested', '$nested: (a: (b: 1, c: 2), d: (e: 1), f: 1);', '$nested: (d: (e: 2), f: (g: 1));',
    "breaking: `$nested('a')` is removed.",
    "breaking: `$nested('f')` is now a map, not a number: it changes from `1` to `(g: 1)`.",
    "visible: `$nested('d', 'e')` changes from `1` to `2`."],
])

// biome-ignore format: A table reads best with a row on a line.
table('mixins and functions', [
  ['less', '@mixin less($a, $b: 1) {}', '@mixin less($a) {}', 'breaking: The mixin `less`: `$b` is removed.'],
  ['other', '@function other($a) { @return 1; }', '@function other($b) { @return 1; }', 'breaking: `other()`: `$a` is renamed to `$b`.'],
  ['swap', '@mixin swap($a, $b) {}', '@mixin swap($b, $a) {}', 'breaking: The mixin `swap`: `$a` moves from position 1 to 2; `$b` moves from position 2 to 1.'],
  ['more', '@mixin more {}', '@mixin more($a) {}', 'breaking: The mixin `more`: `$a` is new and required.'],
  ['must', '@mixin must($a: 1) {}', '@mixin must($a) {}', 'breaking: The mixin `must`: `$a` is now required.'],
  ['finite', '@mixin finite($a...) {}', '@mixin finite {}', 'breaking: The mixin `finite`: it no longer takes rest arguments.'],
  ['ahead', '@mixin ahead($a...) {}', '@mixin ahead($b: 1, $a...) {}', 'breaking: The mixin `ahead`: `$b` is new, and takes the first of the rest arguments.'],
  ['block', '@mixin block { @content; }', '@mixin block {}', 'breaking: The mixin `block`: it no longer takes a `@content` block.'],
  ['may', '@mixin may($a) {}', '@mixin may($a: 1, $b: 2) {}', 'compatible: The mixin `may`: `$a` is now optional; `$b` is new and optional.'],
  ['size', '@mixin size($a: 4px) {}', '@mixin size($a: 2px * 3) {}', 'visible: The mixin `size`: the default of `$a` changes from `4px` to `2px * 3`.'],
  ['hover', '@mixin hover { &:hover { x: y; } }', '@mixin over {\n  &:hover { x: y; }\n}', 'breaking: The mixin `hover` is removed, and probably renamed to `over`.'],
  ['went', '@mixin went($a) { top: $a; }', '', 'breaking: The mixin `went` is removed.'],
  ['came', '', '@mixin came($a) { left: $a; }', 'compatible: The mixin `came` is new.'],
  ['a_b', '%a_b { x: y; }', '', 'breaking: `%a_b` is removed.'],
])

// biome-ignore format: A table reads best with a row on a line.
table('CSS', [
  ['flat', '.flat { border: 0; }', '', 'breaking: `.flat` is removed.'],
  ['raised', '', '.raised { top: 1px; }', 'compatible: `.raised` is new.'],
  ['ml-1', '.ml-1 { margin-left: 1px; }', '.ms-1 { margin-left: 1px; }', 'breaking: `.ml-1` is removed, and probably renamed to `.ms-1`.'],
  ['--gone', ':root { --gone: 3px; }', '', 'breaking: `--gone` is removed.'],
  ['--same', ':root { --same: #fff; }', 'html { --same: white; }'],
  ['--dark', ':root { --dark: 1px; } .dark { --dark: 2px; }', ':root { --dark: 1px; } .dark { --dark: 5px; }', 'visible: `--dark` changes in `.dark` from `2px` to `5px`.'],
])

test('a change that only follows from another names the first in its chain', async () => {
  const library = (brand, own) => `@use "sass:map";
    $brand: ${brand} !default;
    $-private: $brand;
    @function brand() { @return $-private; }
    $link: brand();
    $colors: (link: $link, own: ${own});
    $own: map.get($colors, own);
    @mixin paint($color: $link) {}
    :root { --brand: #{$brand}; --link: var(--brand); }`
  const { changes, bump } = await compared(library('red', 'gold'), library('blue', 'pink'))
  expect(Object.fromEntries(changes.map(({ label, cause }) => [label, cause ?? null]))).toEqual({
    $brand: null,
    $link: '$brand',
    "$colors('link')": '$brand',
    "$colors('own')": null,
    $own: "$colors('own')",
    paint: '$brand',
    '--brand': '$brand',
    '--link': '$brand',
  })
  expect(bump).toBe('patch')
})

describe('modules', () => {
  const tools = '@mixin stack { display: grid; }\n.stack { @include stack; }'

  test('moving members and files behind the entry point is no change', async () => {
    const before = { '_index.scss': '@forward "tools";\n$gap: 1px !default;', '_tools.scss': tools }
    const after = {
      'index.sass': '@forward "parts/layout"\n@forward "settings"',
      'parts/_layout.scss': tools,
      '_settings.scss': '$gap: 1px !default;',
    }
    expect(await compared(before, after)).toMatchObject({ bump: 'none', changes: [] })
  })

  test('what the entry point no longer gives, and what can no longer be loaded, is breaking', async () => {
    const before = {
      '_index.scss': '@forward "a"; @forward "b"; @forward "c"; @forward "d"; @forward "e";',
      '_a.scss': '$a: 1px !default;',
      '_b.scss': '$b: 2px;',
      '_c.scss': '$c: 3px;',
      '_d.scss': '$d: 4px;',
      '_e.scss': '@mixin e { x: y; }',
      'print.scss': '@media print { a { x: y; } }',
    }
    const { '_e.scss': _, 'print.scss': __, ...kept } = before
    const index = '@forward "a" with ($a: 1px); @use "b"; @forward "c" as c-*; @forward "d";'
    const { changes } = await compared(before, { ...kept, '_index.scss': index })
    expect(changes.map(({ message }) => message).sort()).toEqual(
      [
        '`$a` can no longer be set: a `@forward … with` sets it first.',
        '`$b` no longer comes with the entry point. Load `b`.',
        '`$c` is removed, and probably renamed to `$c-c`.',
        'The mixin `e` is removed.',
        'The module `e` is removed.',
        'The module `print` is removed.',
      ].sort(),
    )
  })

  test('a removal names its module where another module keeps the name', async () => {
    const files = { '_index.scss': '$rtl: false !default; .a { x: $rtl; }' }
    const { changes } = await compared(
      { ...files, 'rtl.scss': '$rtl: true; .b { x: y; }' },
      { ...files, 'rtl.scss': '.b { x: y; }' },
    )
    expect(changes.map(({ message }) => message)).toEqual(['`$rtl` is removed from `rtl`.'])
  })

  test('a class is not removed because another file is now taken for the entry point', async () => {
    const files = { 'a.scss': '.a { --a: 1; }', 'b.scss': '.b { --b: 1; }', 'c.scss': '.c { --c: 1; }' }
    const result = await compared(files, { ...files, '_index.scss': '@use "a"; @use "b";' })
    expect(outline(result)).toEqual(['compatible added index'])
    expect(result.diagnostics).toMatchObject([{ code: 'diff-other-entry' }])
  })

  test('namesakes in several modules are not taken for each other', async () => {
    const styles = (name, parameter = '') => ({
      [`${name}/_index.scss`]: `@mixin styles(${parameter}) { ${name}: 1; }`,
    })
    const result = await compared(
      { ...styles('a'), ...styles('b', '$x'), ...styles('c') },
      { ...styles('a'), ...styles('b', '$x') },
    )
    expect(result.changes).toMatchObject([
      { kind: 'module', name: 'c' },
      { name: 'styles', file: 'c/_index.scss', change: 'removed' },
    ])
  })
})

describe('a side that does not compile', () => {
  const before = {
    '_index.scss': '@forward "tools" as t-*;\n$ink: #111;\n$gone: 1px;\n$size: 2px;\n.card { --x: 1; }',
    '_tools.scss': '@mixin stack { display: grid; }',
  }

  test('is said so, and what both sides know is still compared', async () => {
    const index = '@forward "tools" as t-*;\n@import "missing";\n$ink: #222;\n$size: lost(2);\n.card { --x: 1; }'
    const result = await compared(before, { ...before, '_index.scss': index })
    expect(outline(result)).toEqual(['breaking removed $gone', 'visible changed $ink'])
    expect(result.diagnostics).toMatchObject([
      { code: 'diff-not-compiled', message: expect.stringMatching(/^new does not compile/) },
    ])
  })

  test.each(['_tools.scss', '_index.scss'])(
    'has not lost the members of %s, which has a syntax error',
    async (file) => {
      const result = await compared(before, { ...before, [file]: `${before[file]}\n.open {` })
      expect(result.changes).toEqual([])
      expect(result.diagnostics.map(({ code }) => code)).toContain('diff-unreadable')
    },
  )
})
