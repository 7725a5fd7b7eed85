import { isUtf8 } from 'node:buffer'
import type { Diagnostic } from '../model/diagnostic.ts'
import { UserError } from './user-error.ts'

interface Decoded {
  /** With `\n` line ends and no byte-order mark. */
  text: string
  /** Whether a tool that takes the bytes for UTF-8 would see other text or other lines. */
  transcoded: boolean
  /** Says where the encoding had to be guessed. */
  guess?: Diagnostic
}

const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g
const SAVE_AS_UTF8 = 'Save it as UTF-8.'

/** Reads a text file however it was saved. Throws a UserError for bytes that are no text. */
export function decodeText(bytes: Uint8Array, file: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const wide = wideEncoding(buffer)
  const isPlain = !wide && isUtf8(buffer)
  const encoding = isPlain ? 'utf-8' : (wide ?? declaredEncoding(buffer))
  const { text, guess } = encoding ? { text: decodeAs(encoding, buffer), guess: undefined } : decodeLegacy(buffer, file)
  if (text.includes('\0')) {
    throw new UserError({
      code: 'not-text',
      message: 'The file holds binary data, not text.',
      remedy: SAVE_AS_UTF8,
      file,
    })
  }
  return {
    text: text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'),
    transcoded: !isPlain || text.includes('\r'),
    ...(guess && { guess }),
  }
}

/** By the byte-order mark, or by the zero bytes that ASCII characters have in these encodings. */
function wideEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4)
  if (/^(fffe|..00)0000/.test(mark)) return 'utf-32le'
  if (/^0000(feff|00..)/.test(mark)) return 'utf-32be'
  if (/^(fffe|..00)/.test(mark)) return 'utf-16le'
  if (/^(feff|00..)/.test(mark)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const label = /^@charset ["']([\w-]+)["']/.exec(bytes.toString('latin1', 0, 64))?.[1]
  try {
    return label && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined
  } catch {
    return undefined
  }
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === 'utf-8') return bytes.toString()
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'))
  // Some versions of Node take a short cut that reads Windows-1252 as Latin-1, except when they stream.
  return new TextDecoder(encoding).decode(bytes, { stream: true })
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    text += point > 0x10ffff ? '\0' : String.fromCodePoint(point)
  }
  return text
}

/** Line by line, so that one pasted line does not garble a file that is otherwise UTF-8. */
function decodeLegacy(bytes: Buffer, file: string): { text: string; guess: Diagnostic } {
  const raw = bytes.toString('latin1')
  const lines = raw.split(/\r\n?|\n/).map((line) => Buffer.from(line, 'latin1'))
  const looksWestern = !/[\x80-\xff]{4}/.test(raw.replace(UTF8_CHARACTER, ' '))
  return {
    text: lines.map(decodeLine).join('\n'),
    guess: {
      code: 'guessed-encoding',
      severity: looksWestern ? 'info' : 'warning',
      message: 'The file is not UTF-8 and names no encoding, so it was read as Windows-1252.',
      remedy: SAVE_AS_UTF8,
      file,
      line: lines.findIndex((line) => !isUtf8(line)) + 1,
    },
  }
}

/** Where most of a line's characters beyond ASCII are UTF-8, only the stray bytes are Windows-1252. */
function decodeLine(line: Buffer): string {
  if (isUtf8(line)) return line.toString()
  const pieces = line.toString('latin1').split(UTF8_CHARACTER)
  const strays = pieces
    .filter((_, index) => index % 2 === 0)
    .join('')
    .replace(/[^\x80-\xff]/g, '').length
  if ((pieces.length - 1) / 2 < strays) return decodeAs('windows-1252', line)
  return pieces
    .map((piece, index) => decodeAs(index % 2 ? 'utf-8' : 'windows-1252', Buffer.from(piece, 'latin1')))
    .join('')
}
