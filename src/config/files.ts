import { readFileSync } from 'node:fs'
import path from 'node:path'
import { decodeText } from '../support/decode.ts'
import type { UserError } from '../support/user-error.ts'
import { runScript } from './script.ts'
import { type ConfigSource, locationAt, unreadable } from './source.ts'

export function readText(file: string): string {
  return decodeText(readFileSync(file), file).text
}

/** YAML reads JSON too, and knows where an error is, which JSON.parse does not on every version of Node. */
async function parseData(file: string, text: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    const { parseDocument } = (await import('yaml')).default
    const isJson = /\.json$/i.test(file)
    // Editors allow comments in JSON. As YAML's, they leave every line and column where it was.
    const yaml = /^\s*(\/\/|\{)/.test(text) ? text.replace(/^([ \t]*)\/\//gm, '$1# ') : text
    const document = parseDocument(yaml, { prettyErrors: false, merge: true, schema: isJson ? 'json' : 'core' })
    const [error] = document.errors
    if (!error) return document.toJS() ?? {}
    if (isJson || /^\s*\{\s*"/.test(text)) throw jsonError(file, text, error.pos[0])
    throw unreadable(`it is not valid YAML (${error.message}).`, locationAt(file, text, error.pos[0]))
  }
}

/** In the words of JSON.parse, which names the position of most errors. `offset` stands in for it in the others. */
function jsonError(file: string, text: string, offset: number): UserError {
  let message = ''
  try {
    JSON.parse(text.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)))
  } catch (error) {
    message = (error as Error).message
  }
  const position = /at position (\d+)/.exec(message)?.[1]
  const cause = message.replace(/( in JSON)? at position .*|, (\.{3})?".* is not valid JSON$/s, '')
  return unreadable(
    `it is not valid JSON${cause && ` (${cause})`}.`,
    locationAt(file, text, Number(position ?? offset)),
  )
}

export async function readConfigFile(file: string): Promise<ConfigSource> {
  const { text, guess: encodingWarning } = decodeText(readFileSync(file), file)
  const value = await (/\.[cm]?js$/i.test(file) ? runScript(file, text) : parseData(file, text))
  return { value, folder: path.dirname(file), file, text, encodingWarning }
}
