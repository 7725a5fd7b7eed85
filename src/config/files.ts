import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { codeFrame, Refusal } from '../model/diagnostic.ts'
import { contentHash } from '../model/site-file.ts'
import { type ConfigSource, type Place, placeAt } from './source.ts'

function unreadable(cause: string, place: Place): Refusal {
  const remedy = 'Correct the file, or name another with --config.'
  return new Refusal({ code: 'unreadable-config', message: `The config cannot be read: ${cause}`, remedy, ...place }, 2)
}

export function readText(file: string): string {
  return readFileSync(file, 'utf8')
}

/** YAML reads JSON too, and knows where a fault is, which JSON.parse does not on every version of Node. */
async function parseData(file: string, text: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    const { parseDocument } = await import('yaml')
    const isJson = /\.json$/i.test(file)
    const document = parseDocument(text, { prettyErrors: false, merge: true, schema: isJson ? 'json' : 'core' })
    const [fault] = document.errors
    if (!fault) return document.toJS() ?? {}
    const cause = fault.message.replace(/^Unresolved plain scalar (".*)/s, '$1 is not JSON')
    throw unreadable(`${cause}.`, placeAt(file, text, fault.pos[0]))
  }
}

async function placeOfScriptError(error: Error, file: string, text: string): Promise<Place> {
  let trace = error.stack ?? ''
  if (error.name === 'SyntaxError') {
    // A failed import tells no line, but Node's own syntax check does.
    const { spawnSync } = await import('node:child_process')
    const checked = spawnSync(process.execPath, ['--check', '--input-type=module'], { input: text, encoding: 'utf8' })
    trace = checked.stderr.replace('[stdin]', file)
  }
  const after = trace.split(path.basename(file))[1] ?? ''
  const line = Number(/^(?:\?\w+)?:(\d+)/.exec(after)?.[1])
  return line ? { file, line, frame: codeFrame(text, line) } : { file }
}

/** Node reads scripts as UTF-8 alone, so one that was saved otherwise runs from its decoded text. */
function scriptUrl(file: string, text: string): string {
  if (
    readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n') !== text
  ) {
    return `data:text/javascript,${encodeURIComponent(text)}`
  }
  // Node keeps a module for ever by its URL, and a CommonJS one by its path as well.
  const require = createRequire(file)
  delete require.cache[require.resolve(file)]
  return `${pathToFileURL(file).href}?${contentHash(text)}`
}

async function runScript(file: string, text: string): Promise<unknown> {
  const url = scriptUrl(file, text)
  try {
    const module = await import(/* @vite-ignore */ url)
    if ('default' in module) return await module.default
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown))
    if (url.startsWith('data:') && error.name !== 'SyntaxError') {
      throw unreadable('it is not in UTF-8, which Node needs for a script that loads others. Save it as UTF-8.', {
        file,
      })
    }
    throw unreadable(error.message.split('\n')[0] ?? '', await placeOfScriptError(error, file, text))
  }
  throw unreadable('it has no default export. Write `export default { … }`.', { file })
}

export async function readConfigFile(file: string): Promise<ConfigSource> {
  const text = readText(file)
  const value = await (/\.[cm]?js$/i.test(file) ? runScript(file, text) : parseData(file, text))
  return { value, folder: path.dirname(file), file, text }
}
