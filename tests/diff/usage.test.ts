import path from 'node:path'
import { compileString, Logger } from 'sass-embedded'
import { beforeAll, describe, expect, test } from 'vitest'
import { diff } from '../../src/api/index.ts'
import { project } from '../helpers/project.ts'
import { compared, under } from './compared.ts'

const before = {
  'package.json': '{ "name": "kit", "version": "1.0.0" }',
  'scss/_index.scss': `@forward "tools";
    $gutter: 8px !default; $ink: #111 !default; $fixed: 1px !default; $unread: 2px !default; $kept: 3px !default;
    $sizes: (s: 1px, m: 2px) !default;
    @mixin hover { &:hover { @content; } }
    @mixin pad($x, $y: 0) { padding: $x $y; }
    @mixin swap($a: 1, $b: 2) { a: $a; b: $b; }
    @mixin wrap { x: y; @content; }
    @function half($n) { @return $n * 0.5; }
    @function double($n) { @return $n * 2; }
    .card { --card-gap: #{$gutter}; gap: var(--card-gap); top: $fixed; left: $unread; right: $kept; }
    .flat { border: 0; }`,
  'scss/_tools.scss': '@mixin moved { x: y; }',
  'scss/print.scss': 'a { x: y; }',
}
const after = {
  'package.json': '{ "name": "kit", "version": "2.0.0" }',
  'scss/_index.scss': `@forward "tools";
    $gap: 8px !default; $ink: var(--ink) !default; $fixed: 1px; $unread: 2px !default; $kept: 3px !default;
    $sizes: (m: 2px) !default;
    @mixin moved { x: y; }
    @mixin pad($x, $y) { padding: $x $y; }
    @mixin swap($b: 2, $a: 1) { a: $a; b: $b; }
    @mixin wrap { x: y; }
    @function double($number) { @return $number * 2; }
    .card { gap: $gap; top: $fixed; right: $kept; }`,
  'scss/_tools.scss': '',
}
const USE = '@use "sass:color"; @use "sass:map"; @use "kit/scss" as k;'

describe('each use is judged as Sass judges it', () => {
  // biome-ignore format: A table reads best with a row on a line.
  const rows = [
    ['error gutter', '@use "kit/scss" with ($gutter: 1px);'],
    ['error fixed', '@use "kit/scss" with ($fixed: 9px);'],
    ['silent unread', '@use "kit/scss" with ($unread: 9px);'],
    ['', '@use "kit/scss" with ($kept: 9px);'],
    ['error gutter', `${USE} a { b: k.$gutter; }`],
    ['error hover', `${USE} a { @include k.hover { b: c; } }`],
    ['error half', `${USE} a { b: k.half(2); }`],
    ['silent half', '@use "kit/scss" as *; a { b: half(2); }'],
    ['error pad', `${USE} a { @include k.pad(1px); }`],
    ['', `${USE} a { @include k.pad(1px, 2px); }`],
    ['error double', `${USE} a { b: k.double($n: 2); }`],
    ['', `${USE} a { b: k.double(2); }`],
    ['silent swap', `${USE} a { @include k.swap(5); }`],
    ['', `${USE} a { @include k.swap($a: 5); }`],
    ['error wrap', `${USE} a { @include k.wrap { b: c; } }`],
    ['', `${USE} a { @include k.wrap; }`],
    ['error ink', `${USE} a { b: color.scale(k.$ink, $lightness: 5%); }`],
    ['', `${USE} a { b: k.$ink; }`],
    ['silent sizes.s', `${USE} a { b: map.get(k.$sizes, 's'); }`],
    ['', `${USE} a { b: map.get(k.$sizes, 'm'); }`],
    ['error flat', `${USE} a { @extend .flat; }`],
    ['silent --card-gap', `${USE} .card { --card-gap: 1px; }`],
    ['error print', '@use "kit/scss/print";'],
    ['error moved', '@use "kit/scss/tools"; a { @include tools.moved; }'],
    ['', `${USE} a { @include k.moved; }`],
    ['', `${USE} $gutter: 1px; @mixin own($hover) { b: $gutter $hover; } // k.$gutter\na { content: "k.$gutter"; }`],
  ]
  const cwd = project({
    ...under('old/kit', before),
    ...under('new/kit', after),
    ...Object.fromEntries(rows.map(([, code], index) => [`app/${index}.scss`, code])),
  })
  let uses = []
  beforeAll(async () => {
    uses = (await diff({ cwd, from: 'old/kit', to: 'new/kit', usage: 'app' })).uses
  })

  test.each(rows.map((row, index) => [...row, index]))('%s: %s', (expected, code, index) => {
    const own = uses.filter(({ file }) => file === `app/${index}.scss`)
    expect(own.map(({ effect, name }) => `${effect} ${name}`).join()).toBe(expected)
    const compile = (side) => () => compileString(code, { loadPaths: [path.join(cwd, side)], logger: Logger.silent })
    expect(compile('old')).not.toThrow()
    if (expected.startsWith('error')) expect(compile('new')).toThrow()
    else expect(compile('new')).not.toThrow()
  })
})

test('under @import, an override that nothing reads is found in any file, with a code frame and the successor', async () => {
  const { uses } = await compared(before, after, {
    'main.sass': '@import settings\n@import ../old/scss/index\n@import page',
    '_settings.scss': '$kept: 1px;\n$gutter: 2px;\na { $fixed: 1px; }\n$fixed: 1px;',
    '_page.scss': '@mixin hover { @content; }\na { @include hover { b: $gutter; } }\nb { @include pad(1px); }',
  })
  expect(uses.map(({ file, line, effect, name }) => `${file}:${line} ${effect} ${name}`)).toEqual([
    'app/_page.scss:3 error pad',
    'app/_settings.scss:2 silent gutter',
    'app/_settings.scss:4 silent fixed',
  ])
  expect(uses[1]).toMatchObject({ successor: '$gap', column: 1, frame: expect.stringContaining('> 2 | $gutter: 2px;') })
})

test("a name is followed through the user's own modules, and another library's is left alone", async () => {
  const { uses } = await compared(before, after, {
    '_theme.scss': '@forward "pkg:kit" as kit-*;',
    'main.scss':
      '@use "theme";\n@use "other";\n@use "third" as *;\na { b: theme.$kit-gutter; }\nb { c: other.$gutter $gutter; }',
  })
  expect(uses).toMatchObject([{ file: 'app/main.scss', line: 4, name: 'gutter' }])
})
