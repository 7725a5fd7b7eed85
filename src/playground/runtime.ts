import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { SiteFile } from '../model/site-file.ts'
import { ASSET_FOLDER } from '../support/hash.ts'

const CONSTRUCTOR = 'new self.Function('
const LITERAL = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`
const CONSTANT_FUNCTION = new RegExp(String.raw`^new self\.Function\((${LITERAL}), (${LITERAL})\)`)

function textOf(literal: string): string {
  return literal.slice(1, -1).replace(/\\(.)/g, (_, character) => (character === 'n' ? '\n' : character))
}

/** Sass makes a few functions from constant strings, which a CSP without `unsafe-eval` forbids. This writes them out. */
function withoutEval(script: Buffer): Buffer[] {
  const parts: Buffer[] = []
  let copied = 0
  for (let at = script.indexOf(CONSTRUCTOR); at >= 0; at = script.indexOf(CONSTRUCTOR, at + 1)) {
    const [call, params, body] = CONSTANT_FUNCTION.exec(script.toString('utf8', at, script.indexOf('\n', at))) ?? []
    if (!call || !params || !body) continue
    parts.push(script.subarray(copied, at), Buffer.from(`(function (${textOf(params)}) {${textOf(body)}})`))
    copied = at + Buffer.byteLength(call)
  }
  return [...parts, script.subarray(copied)]
}

function versionIn(folder: string): string {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')).version
}

/** The installed `sass` package as one classic script, and its licences. Neither is read until it is asked for. */
export function sassRuntime(): { script: SiteFile; licence: SiteFile } {
  const main = createRequire(import.meta.url).resolve('sass')
  const sass = path.dirname(main)
  const immutable = path.dirname(createRequire(main).resolve('immutable/package.json'))
  const name = `sass-${versionIn(sass)}-immutable-${versionIn(immutable)}`
  const script = async (): Promise<Buffer> =>
    Buffer.concat([
      Buffer.from(`/*! Dart Sass, with its Function constructor calls written out. Licences: ${name}.txt */\n`),
      await readFile(path.join(immutable, 'dist/immutable.min.js')),
      Buffer.from(';\n'),
      ...withoutEval(await readFile(path.join(sass, 'sass.dart.js'))),
    ])
  const licence = async (): Promise<string> =>
    (await Promise.all([sass, immutable].map((folder) => readFile(path.join(folder, 'LICENSE'), 'utf8')))).join('\n\n')
  return {
    script: { path: `${ASSET_FOLDER}/${name}.js`, content: script },
    licence: { path: `${ASSET_FOLDER}/${name}.txt`, content: licence },
  }
}
