import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import { allClassesOff, blocks, compile, fences } from './library.ts'

const whole = compile("@use 'index';")

function selectorsOf(css) {
  const selectors = []
  postcss.parse(css).walkRules((rule) => void selectors.push(...rule.selectors))
  return selectors
}

describe.each(blocks)('%s', (block) => {
  const load = (settings = '()') => compile(`@use 'blocks/${block}' with ($${block}: ${settings});`)

  test('loads alone, as the CSS that the index has for it, under one banner', () => {
    const css = load()
    expect(css).toMatch(new RegExp(`^/\\*=+\\s+(\\* )?@${block.replace('-', ' ')}\\n`, 'i'))
    expect(css.match(/\/\*=/g)).toHaveLength(1)
    expect(whole).toContain(css)
  })

  test('writes nothing with its classes off', () => {
    expect(load("('classes': false)")).toBe('')
  })

  test('is set alike alone and through the index', () => {
    const settings = "('radius': 7px)"
    expect(load(settings)).toMatch(/radius: 7px/)
    expect(compile(`@use 'index' with ($${block}: ${settings});`)).toContain(load(settings))
  })

  test('takes every class name from its map', () => {
    const css = compile(`
      @use 'sass:map';
      @use 'blocks/${block}' as * with ($${block}: ('classes': false));
      a { keys: map.keys($${block}); }`)
    const renames = css.match(/"class(-[a-z]+)?"/g).map((key) => `${key}: 'x-' + ${key}`)
    const selectors = selectorsOf(load(`(${renames.join(', ')})`))
    expect(selectors.join()).toContain('.x-class')
    expect(selectors.filter((selector) => /\.(?!x-)/.test(selector))).toEqual([])
  })
})

test('the index writes nothing with all classes off', () => {
  expect(compile(`@use 'index' with (${allClassesOff});`)).toBe('')
})

test('a nested key keeps its neighbours', () => {
  const css = compile("@use 'index' with ($notices: ('pull': ('width': 18rem)));")
  expect(css).toBe(whole.replaceAll('inline-size: 40%', 'inline-size: 18rem'))
  expect(css).not.toBe(whole)
})

test('a token reaches every component', () => {
  expect(whole).toContain('#4f46e5')
  expect(compile("@use 'index' with ($tokens: ('accent': #0f766e));")).not.toMatch(/#4f46e5|79, 70, 229/)
})

test('a new key adds a variant, and null removes one', () => {
  const selectors = selectorsOf(
    compile(
      "@use 'index' with ($buttons: ('colors': ('brand': pink, 'danger': null)), $modals: ('sizes': ('small': null)));",
    ),
  )
  expect(selectors).toEqual(expect.arrayContaining(['.button-brand', '.button-primary', '.modal--large']))
  expect(selectors).not.toContain('.button-danger')
  expect(selectors).not.toContain('.modal--small')
})

test('options hold for one call', () => {
  const css = compile(`
    @use 'blocks/notices' as * with ($notices: ('classes': false));
    a { @include add-notice-size('small', ('sizes': ('small': 9px))); }
    b { @include add-notice-size('small'); }`)
  expect(css.match(/font-size: .*;/g)).toEqual(['font-size: 9px;', 'font-size: 0.8125rem;'])
})

test('an unknown variant is refused, with the known ones', () => {
  expect(() => compile("@use 'index' as *; a { @include add-button-size('huge'); }")).toThrow(
    /no variant "huge". Use one of: small, large/,
  )
})

test.each(fences('customizing', 'scss'))('sample %# of the guide compiles', (code) => {
  expect(compile(code.replace(/pkg:sassfolio\/components-scss(\/)?/g, (_, more) => (more ? '' : 'index')))).toContain(
    '{',
  )
})
