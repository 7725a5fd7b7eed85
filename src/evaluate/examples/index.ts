import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Evaluation } from '../../model/evaluation.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Reading } from '../../model/reading.ts'
import { codeFrame } from '../../support/code-frame.ts'
import { writtenName } from '../../support/names.ts'
import { demoKey, type ExampleResult } from '../assemble.ts'
import type { LoadedLibrary } from '../loaded-library.ts'
import type { Session } from '../session.ts'
import { compileSnippets, type SnippetResult } from './batch.ts'
import { buildCompiler } from './build-compiler.ts'
import { needsRule } from './needs-rule.ts'
import type { Snippet } from './program.ts'
import { exampleSyntax } from './rules.ts'
import { scopeFinder } from './scope.ts'

interface CompiledExamples {
  results: Map<Example, ExampleResult>
  demos: Evaluation['demos']
  diagnostics: Diagnostic[]
  muted?: string[]
}

/** An item's example, or a `demo` fence. */
interface WrittenExample {
  example: Example
  file: string
  line: number
  item?: Item
}

export async function compileExamples(library: LoadedLibrary, session: Session): Promise<CompiledExamples> {
  const { reading, options } = session
  const compiled: CompiledExamples = { results: new Map(), demos: {}, diagnostics: [] }
  const all = writtenExamples(reading)
  if (all.length === 0) return compiled
  const scopeOf = scopeFinder(reading, library, options.prelude)
  const snippets = all.map(({ example: { code, language }, item }): Snippet => {
    const syntax = exampleSyntax(language, code)
    return { code, syntax, inRule: item && needsRule(code, syntax, item, session), scope: scopeOf(code, syntax, item) }
  })
  const outcomes = await compileSnippets(snippets, await buildCompiler(library, session))
  // The editor compiles with other settings, for which the presets would be wrong.
  const { muted, presets } = await library.omissions()
  compiled.muted = presets ? undefined : muted?.map(session.fileOf)

  for (const [index, written] of all.entries()) {
    const outcome = outcomes[index]
    // Where the library does not compile, a failure may not be the example's.
    if (!outcome || (outcome.error && !library.compiles)) continue
    const { line, timedOut, ...result } = outcome
    if (written.item) compiled.results.set(written.example, result)
    else compiled.demos[demoKey(written.file, written.line)] = { code: written.example.code, ...result }
    if (result.error && !written.example.expect) compiled.diagnostics.push(brokenExample(written, outcome, reading))
  }
  return compiled
}

function writtenExamples({ items, content }: Reading): WrittenExample[] {
  const examples = items.flatMap((item) =>
    (item.examples ?? []).map((example) => ({ example, item, file: item.file, line: example.line ?? item.line })),
  )
  const demos = content.flatMap(({ file, demos }) => demos.map((example) => ({ example, file, line: example.line })))
  return [...examples, ...demos].filter(({ example }) => /^s[ac]ss$/.test(example.language) && example.code.trim())
}

function brokenExample(
  { example, file, line: first, item }: WrittenExample,
  outcome: SnippetResult,
  reading: Reading,
): Diagnostic {
  const subject = item ? `An example of ${writtenName(item.kind, item.name)}` : 'A demo'
  const line = first + (example.line ? Math.min(outcome.line ?? 0, example.code.split('\n').length - 1) : 0)
  const source = reading.files.find(({ path }) => path === file) ?? reading.content.find((page) => page.file === file)
  const fix = item
    ? 'Fix it, or add (fragment) or (error) to its title if it is not meant to compile.'
    : 'Fix it, or take `demo` off its fence.'
  return {
    code: 'broken-example',
    severity: 'warning',
    message: `${subject} does not compile: ${outcome.error}`,
    remedy: outcome.timedOut ? 'Look for a loop that never ends.' : fix,
    file,
    line,
    frame: source && codeFrame(source.text, line),
  }
}
