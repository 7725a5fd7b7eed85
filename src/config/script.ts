import { readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { codeFrame } from '../support/code-frame.ts'
import { versionQuery } from './script-imports.ts'
import { type SourceLocation, unreadable } from './source.ts'

/** The error is reported without its line if the check takes longer. */
const SYNTAX_CHECK_MS = 10_000

/** Whether it loads other files or asks where it is. A comment does not count: a type annotation names an import. */
function needsFileUrl(text: string): boolean {
  return /\b(import|require|__dirname|__filename)\b|\bfrom\s*['"]/.test(text.replace(/^[ \t]*(\/\/|\/?\*).*/gm, ''))
}

/** Run from its text, a script works in any encoding, and whatever `type` its package has. */
function textUrl(file: string, text: string): string {
  const isCommonJs = /^\s*module\.exports\b/m.test(text)
  const code = isCommonJs ? `const module = {};${text}\nexport default module.exports` : text
  return `data:text/javascript,${encodeURIComponent(`${code}\n//# sourceURL=${pathToFileURL(file)}`)}`
}

function fileUrl(file: string, text: string): string {
  if (/[\0\uFFFD]/.test(readFileSync(file, 'utf8')) && !text.includes('\uFFFD')) {
    throw unreadable('a script that loads other files must be in UTF-8.', { file }, 'Save it as UTF-8.')
  }
  return pathToFileURL(file) + versionQuery(file)
}

async function locateError(error: Error, file: string, text: string): Promise<SourceLocation> {
  let trace = error.stack ?? ''
  if (error.name === 'SyntaxError') {
    // A failed import tells no line, but Node's own syntax check does.
    const { spawnSync } = await import('node:child_process')
    const checked = spawnSync(process.execPath, ['--check', '--input-type=module'], {
      input: text,
      encoding: 'utf8',
      timeout: SYNTAX_CHECK_MS,
      killSignal: 'SIGKILL',
    })
    trace = checked.stderr?.replace('[stdin]', file) || trace
  }
  const after = trace.split(path.basename(file))[1] ?? ''
  const line = Number(/^(?:\?\w+)?:(\d+)/.exec(after)?.[1])
  return line ? { file, line, frame: codeFrame(text, line) } : { file }
}

/** The default export of a config script. */
export async function runScript(file: string, text: string): Promise<unknown> {
  const url = needsFileUrl(text) ? fileUrl(file, text) : textUrl(file, text)
  try {
    const module = await import(/* @vite-ignore */ url)
    if ('default' in module) return await module.default
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown))
    const isWrongType = /outside a module|Unexpected token 'export'|in ES module scope/.test(error.message)
    const remedy = isWrongType
      ? 'End its name in .mjs if it uses `import`, or in .cjs if it uses `require`.'
      : undefined
    throw unreadable(error.message.split('\n')[0] ?? '', await locateError(error, file, text), remedy)
  }
  throw unreadable('it has no default export.', { file }, 'Write `export default { … }`.')
}
