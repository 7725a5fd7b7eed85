// Chinese, Japanese and Thai put no spaces between words. A dictionary splits a short query otherwise than it splits a
// sentence, so such text is indexed and searched as overlapping pairs of characters, and a hit must then hold the query.

/** The scripts without spaces, for a character class. Lao, Khmer and Burmese are written like Thai. */
export const UNSPACED_SCRIPTS =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}'

const RUN = new RegExp(`[${UNSPACED_SCRIPTS}][${UNSPACED_SCRIPTS}\\p{M}]*`, 'gu')
/** Ends the text that is shown. The pairs follow it. */
const SEPARATOR = ' ␞ '

export function isUnspaced(text: string): boolean {
  return text.search(RUN) >= 0
}

function charactersOf(run: string): string[] {
  return run.normalize('NFD').match(/\P{M}/gu) ?? []
}

/** Each character with the next. The last stands alone, so that a query of one character finds it too. */
function pairsOf(run: string): string[] {
  return charactersOf(run).map((character, index, all) => character + (all[index + 1] ?? ''))
}

export function indexedText(text: string, title: string): string {
  const words = `${title} ${text}`.split(/\s+/).filter(isUnspaced)
  if (words.length === 0) return text
  return text + SEPARATOR + words.join(' ').replace(RUN, (run) => ` ${pairsOf(run).join(' ')} `)
}

export function shownText(indexed: string): string {
  return indexed.split(SEPARATOR, 1)[0] ?? ''
}

export function indexedQuery(query: string): string {
  if (!isUnspaced(query)) return query
  return query.replace(RUN, (run) => {
    const pairs = pairsOf(run)
    return ` ${(pairs.length > 1 ? pairs.slice(0, -1) : pairs).join(' ')} `
  })
}
