import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Evaluation } from '../../model/evaluation.ts'
import type { Example, Item } from '../../model/item.ts'
import type { Reading } from '../../model/reading.ts'
import { codeFrame } from '../../support/code-frame.ts'
import { writtenName } from '../../support/names.ts'
import { demoKey, type ExampleResult } from '../assemble.ts'
import type { LoadedLibrary } from '../loaded-library.ts'
import type { Session } from '../session.ts'
import type { Verdict } from './batch.ts'
import { needsRule } from './needs-rule.ts'
import type { Sample } from './program.ts'
import { exampleSyntax } from './rules.ts'
import { scopeFinder } from './scope.ts'
import { judgeSamples } from './verdicts.ts'

interface CompiledExamples {
  results: Map<Example, ExampleResult>
  demos: Evaluation['demos']
  diagnostics: Diagnostic[]
  muted?: string[]
}

/** An item's example, or a `demo` fence. */
interface Written {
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
  const samples = all.map(
    ({ example: { code, language }, item }): Sample => ({
      code,
      syntax: exampleSyntax(language, code),
      inRule: item && needsRule(code, item, session),
      scope: scopeOf(code, item),
    }),
  )
  const verdicts = await judgeSamples(samples, library, session)
  compiled.muted = (await library.reductions()).muted?.map(session.fileOf)

  for (const [index, written] of all.entries()) {
    const verdict = verdicts[index]
    // Where the library does not compile, a failure may not be the example's.
    if (!verdict || (verdict.error && !library.compiles)) continue
    const { line, timedOut, ...result } = verdict
    if (written.item) compiled.results.set(written.example, result)
    else compiled.demos[demoKey(written.file, written.line)] = { code: written.example.code, ...result }
    if (result.error && !written.example.expect) compiled.diagnostics.push(brokenExample(written, verdict, reading))
  }
  return compiled
}

function writtenExamples({ items, content }: Reading): Written[] {
  const examples = items.flatMap((item) =>
    (item.examples ?? []).map((example) => ({ example, item, file: item.file, line: example.line ?? item.line })),
  )
  const demos = content.flatMap(({ file, demos }) => demos.map((example) => ({ example, file, line: example.line })))
  return [...examples, ...demos].filter(({ example }) => /^s[ac]ss$/.test(example.language) && example.code.trim())
}

function brokenExample(
  { example, file, line: first, item }: Written,
  verdict: Omit<Verdict, 'inputs'>,
  reading: Reading,
): Diagnostic {
  const subject = item ? `An example of ${writtenName(item.kind, item.name)}` : 'A demo'
  const line = first + (example.line ? Math.min(verdict.line ?? 0, example.code.split('\n').length - 1) : 0)
  const source = reading.files.find(({ path }) => path === file) ?? reading.content.find((page) => page.file === file)
  const mend = item
    ? 'Mend it, or add (fragment) or (error) to its title if it is not meant to compile.'
    : 'Mend it, or take `demo` off its fence.'
  return {
    code: 'broken-example',
    severity: 'warning',
    message: `${subject} does not compile: ${verdict.error}`,
    remedy: verdict.timedOut ? 'Look for a loop that never ends.' : mend,
    file,
    line,
    frame: source && codeFrame(source.text, line),
  }
}
