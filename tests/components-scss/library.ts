import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import MarkdownIt from 'markdown-it'
import { initCompiler } from 'sass'
import { repo } from '../helpers/project.ts'

export const source = path.join(repo, 'components-scss')

export const blocks = readdirSync(path.join(source, 'blocks')).map((file) => path.parse(file).name.slice(1))

export const allClassesOff = blocks.map((block) => `$${block}: ('classes': false)`).join(', ')

const compiler = initCompiler()

/** Compiles Sass with the library on the load path. Any warning is a failure. */
export function compile(code) {
  const warnings = []
  const logger = { warn: (message) => warnings.push(message) }
  const { css } = compiler.compileString(code, { loadPaths: [source], logger })
  if (warnings.length > 0) throw new Error(warnings.join('\n'))
  return css
}

/** The code of a Markdown page's fences that have this info string. */
export function fences(page, info) {
  const tokens = new MarkdownIt().parse(readFileSync(path.join(repo, 'content', `${page}.md`), 'utf8'), {})
  return tokens.filter((token) => token.type === 'fence' && token.info === info).map((token) => token.content)
}
