import { PbfReader, PbfWriter } from 'pbf'
import type { Message, Request, Result } from './engine.ts'
import type { Note } from './job.ts'

// The few messages of the Embedded Sass Protocol that a job needs. The numbers are those of its embedded_sass.proto:
// https://github.com/sass/sass/blob/main/spec/embedded-protocol.md

/** Packets have had their present form since version 2. */
export const PROTOCOL_VERSIONS = /^[23]\./

/** Compiles run in turn, so all have one id. */
const COMPILATION = 1

/** A message by the numbers of its fields. Each field is a list, since any may repeat. */
type Fields = ((number | Uint8Array)[] | undefined)[]

/** A message to write: pairs of a field's number and its value. */
type Draft = [number, number | boolean | string | Uint8Array | Draft][]

export type Received =
  | { type: 'result'; result: Result }
  | { type: 'debug'; message: Message }
  | { type: 'warning'; message: Message; deprecation?: string }
  | { type: 'load'; id: number; url: string; fromImport: boolean; containingUrl?: string }
  | { type: 'call'; id: number; name: string; argument: Uint8Array }

const NOTHING = new Uint8Array()
const VARINT = 0
const BYTES = 2
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })

function fieldsOf(bytes: Uint8Array): Fields {
  return new PbfReader(bytes).readFields((number, fields: Fields, reader) => {
    fields[number] ??= []
    if (reader.type === VARINT) fields[number].push(reader.readVarint())
    else if (reader.type === BYTES) fields[number].push(reader.readBytes())
  }, [])
}

const numberAt = (fields: Fields, number: number): number => (fields[number]?.[0] ?? 0) as number
const bytesAt = (fields: Fields, number: number): Uint8Array => (fields[number]?.[0] ?? NOTHING) as Uint8Array
const textAt = (fields: Fields, number: number): string => utf8.decode(bytesAt(fields, number))
const messageAt = (fields: Fields, number: number): Fields => fieldsOf(bytesAt(fields, number))

function write(draft: Draft, writer: PbfWriter): void {
  for (const [number, value] of draft) {
    if (typeof value === 'string') writer.writeStringField(number, value)
    else if (value instanceof Uint8Array) writer.writeBytesField(number, value)
    else if (Array.isArray(value)) writer.writeMessage(number, write, value)
    else writer.writeVarintField(number, Number(value))
  }
}

function packet(number: number, message: Draft): Uint8Array {
  const writer = new PbfWriter()
  writer.writeRawMessage(() => {
    writer.writeVarint(COMPILATION)
    write([[number, message]], writer)
  }, undefined)
  return writer.finish()
}

export function compilePacket(request: Request, signatures: string[]): Uint8Array {
  const input: Draft = [
    [1, request.source],
    [2, request.url],
    [3, request.syntax === 'indented'],
  ]
  const fileImporter: Draft = [[3, 0]]
  return packet(2, [
    [2, input],
    [5, request.sourceMap],
    [6, fileImporter],
    ...signatures.map((signature): Draft[number] => [7, signature]),
    [13, request.charset],
    [14, !request.logger],
  ])
}

export function loadPacket(id: number, url: string | undefined): Uint8Array {
  const found: Draft = url ? [[2, url]] : []
  return packet(5, [[1, id], ...found])
}

/** Returns a list of values as they came, or null. */
export function returnPacket(id: number, values?: Uint8Array[]): Uint8Array {
  const value: Draft = values ? [[5, values.map((each) => [3, each])]] : [[7, 2]]
  return packet(6, [
    [1, id],
    [2, value],
  ])
}

/** A string's text, a list's members, or else a list of nothing. */
export function noteOf(bytes: Uint8Array): Note {
  const value = fieldsOf(bytes)
  if (value[1]) return textAt(messageAt(value, 1), 1)
  const members = messageAt(value, value[10] ? 10 : 5)[3] ?? []
  return (members as Uint8Array[]).map(noteOf)
}

/** Gives a function that takes the compiler's output as it comes, and calls `onPacket` with each whole packet. */
export function packetReader(onPacket: (packet: Uint8Array) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = []
  let missing = 0
  return (chunk) => {
    chunks.push(chunk)
    missing -= chunk.length
    if (missing > 0) return
    let rest = Buffer.concat(chunks)
    missing = 0
    // The length is a varint, whose last byte is its first below 128.
    while (rest.some((byte) => byte < 128)) {
      const reader = new PbfReader(rest)
      const end = reader.readVarint() + reader.pos
      missing = Math.max(0, end - rest.length)
      if (missing > 0) break
      onPacket(rest.subarray(reader.pos, end))
      rest = rest.subarray(end)
    }
    chunks = [rest]
  }
}

export function received(bytes: Uint8Array): Received {
  const reader = new PbfReader(bytes)
  reader.readVarint()
  const outer = fieldsOf(bytes.subarray(reader.pos))
  const kind = outer.findIndex(Boolean)
  const fields = messageAt(outer, kind)
  if (kind === 2) return { type: 'result', result: resultOf(fields) }
  if (kind === 3) return logOf(fields)
  const id = numberAt(fields, 1)
  if (kind === 7) return { type: 'call', id, name: textAt(fields, 3), argument: bytesAt(fields, 5) }
  if (kind === 6) {
    const containingUrl = textAt(fields, 6) || undefined
    return { type: 'load', id, url: textAt(fields, 4), fromImport: numberAt(fields, 5) === 1, containingUrl }
  }
  const text = kind === 1 ? (textAt(fields, 3).split('\n')[0] ?? '') : 'Sass sent a message that is not known.'
  return { type: 'result', result: { error: { text } } }
}

function resultOf(response: Fields): Result {
  if (response[3]) return { error: messageOf(messageAt(response, 3), 1) }
  const success = messageAt(response, 2)
  const map = textAt(success, 2)
  return { css: textAt(success, 1), sourceMap: map ? JSON.parse(map) : undefined }
}

function logOf(event: Fields): Received {
  const message = messageOf(event, 3)
  const type = numberAt(event, 2)
  if (type === 2) return { type: 'debug', message }
  return { type: 'warning', message, deprecation: type === 1 ? textAt(event, 7) || undefined : undefined }
}

/** A failure and a log event both have their text, span and stack in a row, from the field `first` on. */
function messageOf(fields: Fields, first: number): Message {
  const span = messageAt(fields, first + 1)
  const [url, start] = [textAt(span, 4), messageAt(span, 2)]
  return {
    text: textAt(fields, first),
    span: url ? { url, line: numberAt(start, 2), column: numberAt(start, 3) } : undefined,
    stack: textAt(fields, first + 2),
  }
}
