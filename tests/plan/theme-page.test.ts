import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const part = (name, declarations) => `@use "../settings" as *;
/// @example html
///   <p class="${name}">Text</p>
.${name} { ${declarations} }`

test.each([
  ['color: $ink; padding: var(--gap)', 'color: $ink', ['$ink', '--gap']],
  ['color: $ink; padding: var(--gap)', 'padding: var(--gap)', ['--gap', '$ink']],
])('with "%s" and "%s", the most used setting opens the Theme page', async (card, tag, names) => {
  const files = {
    'src/_index.scss': '@forward "settings";\n@use "parts/card";\n@use "parts/tag";',
    'src/_settings.scss': '$ink: navy !default;\n:root { --gap: 4px; }',
    'src/parts/_card.scss': part('card', card),
    'src/parts/_tag.scss': part('tag', tag),
  }
  const { text } = await siteOf(files, { playground: true })
  for (const page of ['theme.html', 'theme.md']) {
    expect([...new Set((await text(page)).match(/\$ink|--gap/g))], page).toEqual(names)
  }
})

test('components with markup of their own come before those with a specimen', async () => {
  const files = {
    'src/_index.scss': '@forward "settings";\n@use "parts/alert";\n@use "parts/tag";',
    'src/_settings.scss': '$ink: navy !default;',
    'src/parts/_alert.scss': '@use "../settings" as *;\n.alert { color: $ink; }',
    'src/parts/_tag.scss': part('tag', 'color: $ink'),
  }
  const { body } = await (await siteOf(files, { playground: true })).view('theme.html')
  expect(body.demos.map(({ title }) => title)).toEqual(['Tag', 'Alert'])
})
