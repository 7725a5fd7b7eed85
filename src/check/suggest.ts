import { distance } from 'fastest-levenshtein'

/** The candidate that `name` most likely stands for, if one is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let least = Math.max(2, name.length * 0.4) + 0.1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue
    const edits = distance(name, candidate)
    if (edits < least && edits < name.length) [best, least] = [candidate, edits]
  }
  return best
}

export function didYouMean(suggestion: string | undefined, otherwise: string): string {
  return suggestion ? `Did you mean ${suggestion}?` : otherwise
}

const MOST_LISTED = 8

export function listed(names: string[]): string {
  const more = names.length - MOST_LISTED
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}
