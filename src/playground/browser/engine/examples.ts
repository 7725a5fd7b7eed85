import { parse } from 'postcss'
import type { Note } from '../../../compiler/job.ts'
import { extendedRules } from '../../../evaluate/examples/extended.ts'
import { type ExampleProgram, exampleProgram, type Sample, splitCss } from '../../../evaluate/examples/program.ts'
import { mustBeAlone, secondTry } from '../../../evaluate/examples/rules.ts'
import type { Syntax } from '../../../evaluate/statements.ts'
import { USE_REPORT } from '../../../evaluate/values.ts'
import type { Compiled, Compiler } from './compiler.ts'

export type Verdict = { css: string; result: string } | { error: string }

const NEXT = '@sassfolio-next;'

function ranExtend(notes: Note[][]): boolean {
  return notes.slice(notes.findIndex(([kind]) => kind === 'next')).some(([kind]) => kind === 'extend')
}

/** Compiles examples as the build does. Those that share a header and cannot affect each other share a compile. */
export class Examples {
  private readonly compiler: Compiler

  constructor(compiler: Compiler) {
    this.compiler = compiler
  }

  /** `unconfigured` is the prelude for an example that configures the library itself. */
  judge(samples: Sample[], unconfigured: string | undefined): Verdict[] {
    const programs = samples.map((sample) => this.programOf(sample))
    const batches = new Map<string, ExampleProgram[]>()
    for (const [index, program] of programs.entries()) {
      const sample = samples[index] as Sample
      if (mustBeAlone(sample, program) || program.body.includes('$sassfolio-result')) continue
      batches.set(program.header, [...(batches.get(program.header) ?? []), program])
    }
    const verdicts = new Map([...batches.values()].flatMap((batch) => this.together(batch)))
    return samples.map(
      (sample, index) => verdicts.get(programs[index] as ExampleProgram) ?? this.alone(sample, unconfigured),
    )
  }

  private programOf(sample: Sample): ExampleProgram {
    return exampleProgram(sample, (url) => this.compiler.files.resolve(url) !== undefined)
  }

  /** Leaves out those that it cannot vouch for. */
  private together(batch: ExampleProgram[]): [ExampleProgram, Verdict][] {
    if (batch.length < 2) return []
    const blocks = batch.map(({ body }) => `@if sassfolio-report.is-untouched() { ${NEXT} ${body} }`)
    const program = [`${USE_REPORT}; ${batch[0]?.header}`, '@if sassfolio-note("next") {}', ...blocks].join('\n')
    try {
      const { css, notes } = this.compiler.run(program, { watched: 'reassigned', quiet: true })
      const parts = ranExtend(notes) ? [] : css.split(NEXT).slice(1)
      return parts.map((part, index) => [batch[index] as ExampleProgram, { css: splitCss(part).own, result: '' }])
    } catch {
      return []
    }
  }

  private alone(sample: Sample, unconfigured: string | undefined): Verdict {
    try {
      return this.verdictOf(sample)
    } catch (error) {
      const { message } = error as Error
      const retry = secondTry(sample, message)
      if (!retry) return { error: message }
      return this.alone(
        { ...retry, scope: { ...retry.scope, prelude: retry.scope.prelude ?? unconfigured } },
        undefined,
      )
    }
  }

  private verdictOf(sample: Sample): Verdict {
    const { syntax } = sample
    const { header, body } = this.programOf(sample)
    const program = `${header}\n@if sassfolio-note("next")${syntax === 'scss' ? ' {}' : ''}\n${body}`
    const quick = /@extend\b/.test(body) ? undefined : this.quietly(program, syntax)
    if (quick && !ranExtend(quick.notes)) return { css: splitCss(quick.css).own, result: this.resultOf(quick) }
    const whole = this.compiler.run(program, { syntax })
    const { own, library } = splitCss(whole.css)
    const gained = extendedRules(parse(library), parse(this.compiler.run(header, { syntax }).css))
    return { css: [gained, own].filter(Boolean).join('\n\n'), result: this.resultOf(whole) }
  }

  /** Gives nothing where a mixin extends a rule of the files that are left out. */
  private quietly(program: string, syntax: Syntax): Compiled | undefined {
    try {
      return this.compiler.run(program, { syntax, quiet: true })
    } catch (error) {
      if ((error as Error).message.includes('target selector was not found')) return undefined
      throw error
    }
  }

  private resultOf({ notes }: Compiled): string {
    const here = this.compiler.files.programPath
    return notes.flatMap(([kind, message, path]) => (kind === 'debug' && path === here ? [message] : [])).join('\n')
  }
}
