/** No one reads more of a value or a source, such as an inlined font, and no page could be cut to hold it. */
export const MAX_TEXT_LENGTH = 120_000

export function clipped(text: string): string
export function clipped(text: string | undefined): string | undefined
export function clipped(text: string | undefined): string | undefined {
  return text && text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text
}
