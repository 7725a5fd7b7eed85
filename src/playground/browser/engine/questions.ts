import type { Value } from 'sass'
import { quotedUrl } from '../../../evaluate/program.ts'
import type { Item } from '../../../model/item.ts'
import { referencesIn } from '../../../sass/references.ts'
import { declaredName } from '../../../support/names.ts'
import { asArgument, builtInRules, renameReferences } from '../expression.ts'
import type { Compiler } from './compiler.ts'
import { type Literal, literalOf, onOneLine, quoted } from './literal.ts'
import type { Members } from './members.ts'
import type { Configuration } from './paste.ts'

/** An expression that needs the library, typed as a value for `owner`. */
export interface Question {
  expression: string
  owner: Item
}

const MOST_REMEMBERED = 500
/** A chain of values that each repeat the one before would otherwise fill the memory. */
const LONGEST_ANSWER = 100_000

/** Evaluates expressions in the library as configured so far. */
export class Questions {
  private readonly answers = new Map<string, Literal>()
  private readonly compiler: Compiler
  private readonly members: Members

  constructor(compiler: Compiler, members: Members) {
    this.compiler = compiler
    this.members = members
  }

  ask(questions: Question[], configuration: Configuration): Literal[] {
    if (this.answers.size > MOST_REMEMBERED) this.answers.clear()
    const state = [...configuration].map(([{ id }, literal]) => [id, onOneLine(literal)])
    const keyOf = ({ expression, owner }: Question): string => JSON.stringify([owner.id, expression, state])
    const open = (): Question[] => questions.filter((question) => !this.answers.has(keyOf(question)))
    const record = (question: Question, value: Value): boolean => {
      const literal = literalOf(value)
      if (onOneLine(literal).length > LONGEST_ANSWER) throw new Error('The value is too large.')
      this.answers.set(keyOf(question), literal)
      return open().length === 0
    }
    if (open().length > 0) this.askInFiles(open(), configuration, record)
    if (open().length > 0) this.askAfterLibrary(open(), configuration, record)
    return questions.map((question) => this.answers.get(keyOf(question)) as Literal)
  }

  /** At the end of the owner's file, names mean what they do in its default, and the compile can stop there. */
  private askInFiles(questions: Question[], configuration: Configuration, record: Recorder): void {
    const appended = questions.flatMap(({ expression, owner }, index) => {
      const calls = referencesIn(expression).filter(
        ({ kind, name, namespace }) => kind === 'function' && !namespace && this.members.isFunction(name),
      )
      const expressions = [...calls.map(({ name }) => `get-function(${quoted(name)})`), answer(index, expression)]
      return expressions.map((text) => ({ file: owner.file, expression: text }))
    })
    try {
      this.compiler.compile(configuration, '', { appended, quiet: true, listen: listener(questions, record) })
    } catch {
      // What is still open is asked again, and that error is the one to show.
    }
  }

  /** Here every member has a name, whichever file holds it. */
  private askAfterLibrary(questions: Question[], configuration: Configuration, record: Recorder): void {
    const modules: string[] = []
    const expressions = questions.map(({ expression, owner }) =>
      renameReferences(expression, (reference) => {
        const member = this.members.named(reference, owner)
        if (!member) return undefined
        const sigil = member.kind === 'variable' ? '$' : ''
        if (member.reach?.rule === 'import') return sigil + member.name
        if (!modules.includes(member.file)) modules.push(member.file)
        const name = `module-${modules.indexOf(member.file)}.${sigil}${declaredName(member)}`
        // A minus before it would otherwise become part of the namespace.
        return sigil ? `(${name})` : name
      }),
    )
    const after = [
      ...builtInRules(expressions),
      ...modules.map((file, index) => `@use ${quotedUrl(file)} as module-${index};`),
      ...expressions.map((expression, index) => `$-sassfolio: ${answer(index, expression)};`),
    ]
    this.compiler.compile(configuration, after.join('\n'), { quiet: true, listen: listener(questions, record) })
  }
}

/** Says whether that was the last answer. */
type Recorder = (question: Question, value: Value) => boolean

function answer(index: number, expression: string): string {
  return `sassfolio-tell(${index}, ${asArgument(expression)})`
}

function listener(questions: Question[], record: Recorder): (index: number, value: Value) => boolean {
  return (index, value) => record(questions[index] as Question, value)
}
