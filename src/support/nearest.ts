import { distance } from 'fastest-levenshtein'

const normalize = (name: string): string => name.toLowerCase().replaceAll('_', '-')

/** Two swapped neighbours count as one typo, though Levenshtein distance counts two edits. */
function typos(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  const at = a.split('').findIndex((letter, index) => letter !== b[index])
  return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : 2
}

/** The candidate that `name` is most likely a misspelling of. Of equally near ones, the first. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = normalize(name)
  let best: string | undefined
  let limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3))) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= limit) continue
    const found = typos(wanted, normalize(candidate))
    if (found >= limit || found >= Math.max(wanted.length, candidate.length)) continue
    best = candidate
    limit = found
  }
  return best
}

/** A remedy that names the nearest candidate, if one is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(name, candidates)
  return found === undefined ? undefined : `Did you mean \`${found}\`?`
}
