import { expect, test } from 'vitest'
import { decodeText } from '../../src/support/decode.ts'

const TEXT = '// “Größe” €\n$a: 1;\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => Buffer.from(new Uint32Array([...text].map((char) => char.codePointAt(0))).buffer)

test.each([
  ['UTF-8', Buffer.from(TEXT), false],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`), false],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n')), true],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), true],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`), true],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16(), true],
  ['UTF-16LE without a mark', utf16(TEXT), true],
  ['UTF-16BE without a mark', utf16(TEXT).swap16(), true],
  ['UTF-32LE', utf32(`\uFEFF${TEXT}`), true],
  ['UTF-32BE', utf32(`\uFEFF${TEXT}`).swap32(), true],
])('reads %s', (_, bytes, transcoded) => {
  expect(decodeText(bytes, 'a.scss')).toEqual({ text: TEXT, transcoded })
})

test('reads other bytes as Windows-1252 and says so, line by line', () => {
  const bytes = Buffer.concat([Buffer.from('// é\n'), Buffer.from('// \x93Gr\xf6\xdfe\x94 \x80', 'latin1')])
  expect(decodeText(bytes, 'a.scss')).toMatchObject({
    text: '// é\n// “Größe” €',
    guess: { code: 'guessed-encoding', severity: 'info', file: 'a.scss', line: 2 },
  })
})

test('warns where the bytes do not look like a Western language, and follows @charset', () => {
  const comment = '// \xf6\xe2\xe5\xf2'
  expect(decodeText(Buffer.from(comment, 'latin1'), 'a.scss').guess.severity).toBe('warning')
  const declared = decodeText(Buffer.from(`@charset "windows-1251";\n${comment}`, 'latin1'), 'a.scss')
  expect(declared).toEqual({ text: '@charset "windows-1251";\n// цвет', transcoded: true })
})

test('keeps the UTF-8 of a line that has one stray byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from('// Größe '), Buffer.from([0xe9])]), 'a.scss').text).toBe('// Größe é')
})

test('refuses binary data', () => {
  expect(() => decodeText(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]), 'a.scss')).toThrow(/binary/)
})
