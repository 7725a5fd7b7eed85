import path from 'node:path'
import type { Reading } from '../model/reading.ts'
import { loadText } from '../read/load-text.ts'

/** The reading with the present text of the saved files, and all that was read from them left as it was. */
export function withSavedText(reading: Reading, saved: string[]): Reading {
  const files = reading.files.map((file) => {
    const location = path.join(reading.root, file.path)
    return saved.includes(location) ? { ...file, text: loadText(location, file.path).text ?? file.text } : file
  })
  return { ...reading, files }
}
