import fc from 'fast-check'
import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

// Every `///` comment and KSS block is shown, is hidden on purpose, or has a diagnostic at its line.
// In the pieces below, § becomes a word that no other comment has, and N a number for names.

const DOCS = [
  '/// About §.',
  '/// ## Title of §',
  '/// Words on\n/// the matter of §.\n/// @group tools',
  '/// @example scss\n///   // §\n///   .a { top: 0; }',
  '/// @deprecated Use §.',
  '/// About this.\n// ------\n/// And about §.',
  '/// @ignore ------\n///\n/// About §.',
  '////\n/// A poster about §.\n////',
  '////\n/// @group groupN\n///   A group about §.\n////',
  '// Heading\n//\n// Prose on §.\n//\n// Styleguide topN',
  '// Heading §\n//\n// Styleguide guide.pageN',
  '/*\nHeading\n\nProse on §.\n\nStyle guide: guide.shared.partN\n*/',
  '// Chip\n//\n// Markup: <b class="{{modifier_class}}">x</b>\n//\n// .loud - For §\n//\n// Styleguide parts.chipN',
]
const BETWEEN = [
  '',
  '',
  '',
  '\n',
  '\n\n',
  '// ------\n',
  '//\n// ======\n',
  '\n// Banner\n// ------\n\n',
  '// A remark.\n',
]
const STATEMENTS = [
  '',
  '$vN: 1px;',
  '$again: 2px !default;',
  '$mN: (\n¶a: 1,\n  b: (\n¶c: 2,\n  ),\n¶);',
  '$mN: (\n¶a: (b: 1,\n c: 2),\n);',
  '$lN:\n¶1px,\n  2px;',
  '$tN: 1px; /// Beside §.',
  '@mixin mN(\n¶$a: 1\n) {\n¶top: $a;\n}',
  '@mixin twice {\n¶top: 0;\n}',
  '@function fN() {\n¶@return 1;\n}',
  '%pN {\n¶top: 0;\n}',
  '.cN {\n¶top: 0; /// Beside §.\n¶}',
  '.cN {\n¶@media print {\n¶&-x { top: 0; }\n  }\n} /// After §.',
  '.cN,\n¶.dN { top: 0; }',
  '@media print {\n¶.cN { top: 0; }\n}',
  '@each $i in 1 {\n¶$local: $i;\n}',
  '@if true {\n¶$again: 3px !global;\n}',
  '@keyframes kN { to { top: 0; } }',
  ':root {\n¶--xN: 1px;\n}',
]

const comment = fc.tuple(fc.constantFrom(...DOCS), fc.constantFrom(...BETWEEN)).map(([doc, gap]) => `${doc}\n${gap}`)
const comments = fc.array(comment, { maxLength: 2 }).map((list) => list.join('\n'))
const statement = fc
  .tuple(comments, fc.constantFrom(...STATEMENTS), fc.array(comments, { minLength: 3, maxLength: 3 }))
  .map(([above, code, inner]) => above + code.replaceAll('¶', () => inner.pop()))
const file = fc
  .tuple(fc.option(comments, { freq: 3 }), fc.array(statement, { minLength: 1, maxLength: 3 }))
  .map(([opening, rest]) => [opening === null ? '' : `${opening}@use "sass:math";`, ...rest].join('\n\n'))

function generatedFiles(seed) {
  let count = 0
  const texts = fc
    .sample(file, { seed, numRuns: 120 })
    .map((text) => text.replace(/§|(?<=[a-z])N\b/g, (mark) => (mark === '§' ? `word${count++}x` : count++)))
  return Object.fromEntries(texts.map((text, index) => [`_f${index}.scss`, `${text}\n`]))
}

/** Whether a line and the diagnostic's lie in one comment, whose tags may follow an empty line. */
function isAt(diagnostic, lines, line) {
  const between = lines.slice(diagnostic.line - 1, line - 1)
  const isLoud = between[0] === '/*' && !between.includes('*/')
  return (
    diagnostic.line <= line &&
    (isLoud || between.every((text, index) => text.includes('//') || between[index + 1]?.startsWith('/// @')))
  )
}

test.each([16, 20_261])('no comment of the files generated from seed %i is dropped in silence', async (seed) => {
  const sources = generatedFiles(seed)
  const { files, diagnostics } = await siteOf(
    Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text])),
  )
  const pages = files.filter(({ path }) => path.endsWith('.html') && !/^(demos?|downloads)\//.test(path))
  const shown = new Set(pages.flatMap((page) => String(page.content()).match(/word\d+x/g) ?? []))
  const unshown = Object.entries(sources).flatMap(([name, text]) => {
    const lines = text.split('\n')
    const reports = diagnostics.filter((each) => each.file === name && each.code === 'unshown-comment')
    return lines.flatMap((written, index) => {
      const word = /word\d+x/.exec(written)?.[0]
      if (!word || shown.has(word)) return []
      return {
        word,
        around: lines.slice(Math.max(index - 5, 0), index + 9).join('\n'),
        isReported: reports.some((report) => isAt(report, lines, index + 1)),
      }
    })
  })
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  expect(unshown.filter(({ isReported }) => !isReported)).toEqual([])
  // A message is the last resort.
  expect(shown.size).toBeGreaterThan(4 * unshown.length)
})
