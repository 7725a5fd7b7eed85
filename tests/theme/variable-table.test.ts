import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const WIDE_ROW = /^<tr class="sf-wide-row">\s*<td colspan="3">/

test('a description with a code block takes the width of the table, and a short one stays in its cell', async () => {
  const built = await siteOf({
    'src/parts/_tag.scss':
      '/// Plain words.\n$short: 1px;\n\n/// Set it so:\n///\n/// ```scss\n/// $long: 3px;\n/// ```\n$long: 2px;\n',
  })
  const rows = (await built.text('parts/tag.html')).match(/<tr\b.*?<\/tr>/gs)
  const rowsWith = (text) => rows.filter((row) => row.includes(text))
  expect(rowsWith('Plain words.')).toEqual([expect.stringContaining('data-variable')])
  expect(rowsWith('Set it so:')).toEqual([expect.stringMatching(WIDE_ROW)])
})

test('long text in the tags of a variable takes the width of the table too', async () => {
  const built = await siteOf({
    'src/_tag.scss': `/// Short.\n/// @prop {Color} <name> - ${'Long. '.repeat(50)}\n$inks: ();`,
  })
  const rows = (await built.text('reference/tag.html')).match(/<tr\b.*?<\/tr>/gs)
  expect(rows.filter((row) => /Short\.|Long\./.test(row))).toEqual([expect.stringMatching(WIDE_ROW)])
})
