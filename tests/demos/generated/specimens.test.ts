import { describe, expect, it } from 'vitest'
import { optionsFor, project } from '../../helpers/project.ts'
import { compiled } from './compiled.ts'

/** The specimens of `own`, in a library that also has `others`. */
async function specimens(own, others = '') {
  const folder = project({
    'src/main.scss': '@use "own"; @use "others";',
    'src/_own.scss': own,
    'src/_others.scss': others,
  })
  return (await compiled(optionsFor(folder))).specimensOn('reference/own.html')
}

const markup = async (own, others = '') =>
  (await specimens(own, others)).map(({ html }) => html.replace(/\n */g, '')).join('')
const colours = (selector) => `@each $name in red, green, blue { ${selector} { background: $name } }`

describe('modifiers', () => {
  it.each([
    ['a second class', '.box.#{$name}', 'box red', '.red'],
    ['a BEM modifier', '.box--#{$name}', 'box box--red', '.box--red'],
    ['a hyphenated class', '.box-#{$name}', 'box box-red', '.box-red'],
  ])('%s is shown with its base', async (_, selector, classes, label) => {
    expect(await markup(`.box { border: 1px solid; padding: 1em } ${colours(selector)}`)).toContain(
      `<div class="${classes}">${label}</div>`,
    )
  })

  it("drops the block's name from a long label", async () => {
    const name = 'kit-inline-notification'
    expect(await markup(`.${name} { color: red; &--high-contrast { color: black } }`)).toContain('>…--high-contrast<')
  })

  it('finds the base in another file', async () => {
    expect(await markup(colours('.box-#{$name}'), '.box { border: 1px solid; padding: 1em }')).toContain(
      'class="box box-green"',
    )
  })

  it('groups colours, their series and sizes, and dresses a size in the first colour', async () => {
    const groups = await specimens(
      `.btn { padding: 1em; border: 0 } ${colours('.btn-#{$name}')} ${colours('.btn-soft-#{$name}')} .btn-lg { font-size: 2em }`,
    )
    expect(groups.map(({ title }) => title)).toEqual(['.btn: colours', '.btn: colours, soft', '.btn: sizes'])
    expect(groups[2].html).toBe('<button class="btn btn-red btn-lg" type="button">.btn-lg</button>')
  })

  it("gives light text one of the library's grounds", async () => {
    const html = await markup(
      '.pill { --ink: #fff; color: var(--ink); padding: 2px; display: inline-block }',
      colours('.bg-#{$name}'),
    )
    expect(html).toContain('<span class="pill bg-red">')
    expect(html).not.toContain('class="pill"')
  })

  it('adds the class that opens a hidden block', async () => {
    expect(await markup('.toast { border: 1px solid } .toast:not(.show) { display: none }')).toContain(
      'class="toast show"',
    )
  })

  it.each(['toast--visible', 'toast-open'])('opens a hidden block with its modifier .%s', async (opener) => {
    const css = `.toast { border: 1px solid; display: none } .${opener} { display: flex } .toast--red { background: red }`
    expect(await markup(css)).toContain(`class="toast ${opener} toast--red"`)
  })
})

describe('structure', () => {
  it.each([
    [
      '.menu { list-style: none; > li { color: red } > li.active { color: blue } a { color: green } }',
      '<ul class="menu"><li class="active"><a href="#">.menu</a></li><li><a href="#">Two</a></li>',
    ],
    [
      '.card { border: 1px solid; &__header { color: red } &__body { padding: 1em } &__icon { width: 1em } }',
      '<div class="card"><div class="card__header">.card</div><div class="card__body">Some text to show how it reads.</div></div>',
    ],
    ['.data { border-collapse: collapse; td { border: 1px solid } }', '<table class="data"><thead><tr><th>.data</th>'],
    ['.text-input { border: 1px solid }', '<input class="text-input" type="text" value=".text-input"'],
    ['.chip { color: red } .chip-group > .chip { border: 1px solid }', '<div class="chip-group"><div class="chip">'],
    [
      '.field { border: 1px solid } .field > :is(input, select) { border: 0 }',
      '<div class="field"><input type="text" value=".field" aria-label=".field"></div>',
    ],
    [
      '.box { --gap: 1em; border: 1px solid } .box-body { padding: var(--gap) }',
      '<div class="box"><div class="box-body">.box</div></div>',
    ],
    ['blockquote { color: red }', '<blockquote>&lt;blockquote&gt;</blockquote>'],
    ['article { padding: 1em; background: linen }', '<article>&lt;article&gt;</article>'],
  ])('of %s', async (scss, html) => {
    expect(await markup(scss)).toContain(html)
  })
})

it('adds no part that only a name ties to the block, and no wrapper to what is copied', async () => {
  const [{ html, arranged }] = await specimens(
    '.box { padding: 1em; background: silver } .box-red { background: red } .box-list { margin: 0 } .box-title { color: red }',
  )
  expect(html).toBe('<div class="box">.box</div>\n<div class="box box-red">.box-red</div>')
  expect(arranged).toMatch(/^<div style="display: grid/)
})

it.each([
  ['only the frame of its parts', '.a { border: 1px solid } .a__track { height: 2px } .a__thumb { color: red }'],
  ['hidden', '.a { color: red; display: none }'],
  ['an overlay', '.a { background: red; position: fixed }'],
  ['for spacing', '.m-1 { margin: 1px } .m-2 { margin: 2px }'],
  ['a state', '.a:hover { color: red } .is-disabled { color: red }'],
  ['for print', '@media print { .a { color: red } }'],
  ['white on white', '.a { color: white }'],
  ['white by inheritance', '.a { --ink: white } .a__title { color: var(--ink) }'],
])('leaves out what is %s', async (_, scss) => {
  expect(await specimens(scss)).toEqual([])
})

it('keeps markup in a class name as text', async () => {
  expect(await markup('.a\\"\\>\\<b { color: red }')).toBe('<div class="a&quot;&gt;&lt;b">.a&quot;&gt;&lt;b</div>')
})

it('a modifier that several blocks share is no block of its own', async () => {
  const own = '.text.is-primary { color: blue } .text.is-error { color: red }'
  const others = ['.bar', '.button', '.tag'].map((name) => `${name}.is-primary, ${name}.is-error { top: 0 }`).join('')
  expect((await specimens(own, others)).map(({ title }) => title).join()).toMatch(/^\.text/)
})
