import { expect, test } from 'vitest'
import { unshownIntroductions } from '../../src/check/unshown-introductions.ts'
import { outline } from '../../src/plan/outline/index.ts'
import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { corpus, installed, optionsFor, project } from '../helpers/project.ts'

const LIBRARIES = {
  ...corpus,
  'bootstrap-5.2': [installed('bootstrap-5.2/scss')],
  'bulma-1': [installed('bulma-1/sass')],
  'govuk-5': [installed('govuk-frontend-5/dist/govuk')],
  'include-media': [installed('include-media/dist')],
  nhsuk: [installed('nhsuk-frontend/dist/nhsuk')],
  patternfly: [installed('@patternfly/patternfly')],
  protocol: [installed('@mozilla-protocol/core/protocol/css')],
  uswds: [installed('@uswds/uswds/packages')],
  vanilla: [installed('vanilla-framework/scss')],
}

const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** Each run of `///` lines that opens with words, and each KSS reference, found without the reader's help. */
function commentsOf(text) {
  const lineAt = (offset) => text.slice(0, offset).split('\n').length
  const docs = [...text.matchAll(/(?:^[ \t]*\/\/\/.*\n)+/gm)].flatMap(({ 0: run, index }) => {
    const opening =
      run
        .split('\n')
        .map((line) => line.replace(/^[\s/]+/, ''))
        .find(lettersOf) ?? '@'
    const line = lineAt(index)
    return opening.startsWith('@') ? [] : { words: lettersOf(opening), line, endLine: line + run.split('\n').length }
  })
  const references = [...text.matchAll(/^[\s/*]*style ?guide:? (\S+)$/gim)].map(({ 1: reference, index }) => ({
    words: lettersOf(reference),
    line: lineAt(index),
  }))
  return [...docs, ...references]
}

/** How many comments a library has, and the places of those that are neither shown, private nor reported. */
async function accountFor(src) {
  const options = optionsFor(project(), { src })
  const reading = await read(options, noCache)
  const planned = outline(reading, options)
  const diagnostics = [...reading.diagnostics, ...unshownIntroductions(reading, planned)]
  const pages = planned.sections.flatMap((section) => [section, ...section.components])
  const introductions = lettersOf(pages.map(({ description = '', notes = '' }) => description + notes).join(''))
  const titles = new Map(pages.map(({ url, title }) => [url, title]))
  /** "Card component" and "Card settings" are shown as the title of the page Card. */
  const isTitle = (words, file) => {
    const subject = (text) => lettersOf(text).replace(/component|and|styles?|settings|mixins?|objects?|s/g, '')
    return [titles.get(planned.fileUrls[file]) ?? '', file.replace(/^.*\/|\.\w+$/g, '')].some((name) =>
      subject(name).includes(subject(words)),
    )
  }

  let count = 0
  const dropped = reading.files.flatMap(({ path, text, properties }) => {
    const comments = commentsOf(text)
    const items = comments.length > 0 ? reading.items.filter(({ file }) => file === path) : []
    const holders = items.filter(({ id, access }) => planned.itemUrls[id] || access === 'private')
    const texts = holders.flatMap((item) => [
      item.title,
      item.description,
      item.groups,
      ...(item.keyDescriptions ?? []).map(({ description }) => description),
      item.kind === 'variable' ? '' : text.split('\n').slice(item.line - 1, item.endLine),
    ])
    const held = lettersOf([...texts, ...(properties ?? []).map(({ description }) => description)].join(''))
    count += comments.length
    return comments
      .filter(({ words }) => !held.includes(words) && !introductions.includes(words) && !isTitle(words, path))
      .filter(
        ({ line, endLine }) =>
          !diagnostics.some((each) => each.file === path && each.line >= line && each.line < endLine),
      )
      .map(({ line }) => `${path}:${line}`)
  })
  return { count, dropped }
}

test('every comment of each library is shown, private or reported', async () => {
  let total = 0
  for (const [name, src] of Object.entries(LIBRARIES)) {
    const { count, dropped } = await accountFor(src)
    expect.soft(dropped, name).toEqual([])
    total += count
  }
  expect(total).toBeGreaterThan(1500)
})
