const LICENCE = [
  /(?:copyright|©|\(c\))[^\n]{0,60}\b(?:19|20)\d\d\b/i,
  /copyright\s*(?:©|\(c\))|^\W{0,4}(?:crown copyright|copyright:)/im,
  /^\W{0,4}(?:[Cc]opyright|COPYRIGHT) (?:by |[Tt]he )?[A-Z]/m,
  /\bSPDX-|@licen[sc]e\b|@copyright\b|^\W{0,4}licen[sc]e:/im,
  /\b(?:MIT|BSD|ISC|[AL]?GPL|MPL|EUPL|Apache|Creative Commons)\b[^\n]{0,20}\b[Ll]icen[sc]e|\| MIT\b|\bLICEN[SC]E\b/,
]

/** The turns of phrase of legal notices. They are looked for across line ends. */
const LEGAL_PHRASE = new RegExp(
  [
    '(?:licen[sc]ed?|released|distributed) under (?:the|an?|[A-Z]{3})',
    '(?:available|provided|published) under .{0,40}(?:licen[sc]e|terms|\\b(?:MIT|BSD|ISC|[AL]?GPL|MPL|Apache|CC0?)\\b)',
    'licen[sc]ed (?:under|to)\\b',
    'all rights reserved',
    'permission (?:is hereby granted|to use, copy)',
    '(?:subject to|governed by) (?:the terms|an? .{0,40}licen[sc]e|the .{0,40}licen[sc]e)',
    '(?:public|open government|software|commercial) licen[sc]e\\b',
    'licen[sc]e (?:agreement|terms|information)',
    'copyright (?:notice|holders?) (?:and|shall|must)',
    'redistribution and use|you (?:can|may) (?:not )?(?:re)?distribute',
    'without (?:any )?warrant(?:y|ies)|provided "as is"',
    '(?:into|to) the public domain',
    'proprietary and confidential|confidential and proprietary|unauthori[sz]ed (?:copying|use|reproduction)',
  ].join('|'),
  'i',
)

export function isLicence({ lines, raw }: { lines: string[]; raw?: string }): boolean {
  const text = lines.join('\n')
  if (raw?.startsWith('/*!') || LICENCE.some((pattern) => pattern.test(text))) return true
  return LEGAL_PHRASE.test(text.replace(/\s+/g, ' '))
}

/** The paragraphs that follow a licence in the same comment, or all of a comment that has none. */
export function afterLicence({ lines, raw }: { lines: string[]; raw?: string }): string[] {
  if (!isLicence({ lines, raw })) return lines
  const paragraphs = lines.join('\n').split(/\n\s*\n/)
  const last = paragraphs.findLastIndex(
    (paragraph) => /licen[sc]|copyright|warrant|liab|https?:/i.test(paragraph) || isLicence({ lines: [paragraph] }),
  )
  const rest = paragraphs.slice(last + 1).join('\n\n')
  return last < 0 || !rest ? [] : rest.split('\n')
}
