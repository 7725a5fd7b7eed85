import { UNSPACED_SCRIPTS } from './unspaced.ts'

/** A run of letters, which also ends where a script without spaces begins or ends. */
export const WORD = new RegExp(
  `[${UNSPACED_SCRIPTS}][${UNSPACED_SCRIPTS}\\p{M}]*|(?:(?![${UNSPACED_SCRIPTS}])[\\p{L}\\p{M}\\p{N}])+`,
  'gu',
)

/** Without case and accents. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? []
}
