import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('undocumented', files)

test('finds public items that no comment or front matter describes', async () => {
  expect(
    await found({
      'src/main.scss': [
        '$bare: 1;',
        '$told: 1;',
        '$-private: 1;',
        '/// Described.',
        '@mixin known { a: b; }',
        '/// @alias known',
        '@mixin also { a: b; }',
        '/// @since 1.0',
        '@function tagged() { @return 1; }',
      ],
      'src/vendor/_theirs.scss': ['$theirs: 1;'],
      'content/guide.md': ['---', 'variables:', '  told: Described here.', '---'],
    }),
  ).toEqual([
    expect.stringMatching(/^1: The variable \$bare has no description/),
    expect.stringMatching(/^9: The function tagged has no description/),
  ])
})
