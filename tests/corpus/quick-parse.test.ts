import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { parseWithPostcss } from '../../src/read/syntax/parse.ts'
import { quickParse } from '../../src/read/syntax/quick-parse.ts'
import { corpus } from '../support/project.ts'

const inScss = Object.keys(corpus).filter((name) => name !== 'bulma')

test.each(inScss)('the quick parser takes most files of %s, and agrees with postcss-scss', async (name) => {
  const [folder] = corpus[name]
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.scss'))
  const differing = []
  let taken = 0
  for (const file of files) {
    const text = readFileSync(path.join(folder, file), 'utf8')
    const quick = quickParse(text)
    if (!quick) continue
    taken++
    if (!isDeepStrictEqual(quick, await parseWithPostcss(text))) differing.push(file)
  }
  expect(differing).toEqual([])
  expect(taken / files.length).toBeGreaterThan(0.8)
})
