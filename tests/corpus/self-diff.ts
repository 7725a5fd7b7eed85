import { compare } from '../../src/diff/index.ts'
import { savedSide, sourceSide } from '../../src/diff/side.ts'
import { computeExpressions } from '../../src/pipeline/compute.ts'

/** The changes from a library to itself, and to and from its saved data. One reading serves for all. */
export async function changesAgainstItself({ reading, evaluation }) {
  const source = sourceSide({ name: 'source', origin: 'folder' }, reading, evaluation)
  const saved = savedSide('saved', JSON.parse(JSON.stringify(evaluation.library)))
  const pairs = [
    [source, structuredClone(source)],
    [saved, source],
    [source, saved],
  ]
  const results = await Promise.all(pairs.map(([before, after]) => compare(before, after, computeExpressions)))
  return results.flatMap(({ diff }) => diff.changes.map(({ message }) => message))
}
