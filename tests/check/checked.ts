import { check } from '../../src/check/index.ts'
import { analyze } from '../../src/pipeline/analyze.ts'
import { optionsFor, project } from '../helpers/project.ts'

export async function checkWith(options) {
  const { reading, evaluation, outline, found } = await analyze(options)
  return check(reading, evaluation, options, outline, found)
}

/** Checks a project of `files`, or of one Sass file. Each is an array of lines, so that a test can count them. */
export function checked(files, overrides = {}) {
  const byPath = Array.isArray(files) ? { 'src/main.scss': files } : files
  const folder = project(Object.fromEntries(Object.entries(byPath).map(([name, lines]) => [name, lines.join('\n')])))
  const hasContent = Object.keys(byPath).some((name) => name.startsWith('content/'))
  return checkWith(optionsFor(folder, { ...(hasContent && { content: `${folder}/content` }), ...overrides }))
}

/** One rule's findings, each as `line: message remedy`. */
export async function findings(code, files) {
  const { diagnostics } = await checked(files)
  return diagnostics.filter((one) => one.code === code).map((one) => `${one.line}: ${one.message} ${one.remedy}`)
}
