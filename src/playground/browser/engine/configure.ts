import type { Item } from '../../../model/item.ts'
import { declaredName, entryName } from '../../../support/names.ts'
import { asArgument } from '../expression.ts'
import type { Change } from '../protocol.ts'
import { entryAt, type Literal, narrowed, onOneLine, withEntry } from './literal.ts'
import type { Members } from './members.ts'
import type { Configuration } from './paste.ts'
import type { Question, Questions } from './questions.ts'

/** The changes to one variable: its whole value, or entries of its map. */
interface Step {
  owner: Item
  changes: Change[]
  /** The parts of the map that must be written out. `[]` is all of it. Absent for a whole value. */
  parts?: string[][]
  /** The ids of the variables that must have their values first. */
  needs: Set<string>
}

function ownValue(owner: Item): Question {
  return { owner, expression: `$${declaredName(owner)}` }
}

/**
 * Turns changes into values that can stand before the library is loaded. No name of the library is in scope there, so
 * Sass first evaluates whatever needs one: an expression such as `rgba($black, .5)`, or the rest of a map.
 */
export class Configurer {
  private readonly parts = new Map<string, number>()
  private readonly members: Members
  private readonly questions: Questions

  constructor(members: Members, questions: Questions) {
    this.members = members
    this.questions = questions
  }

  configure(changes: Change[]): Configuration {
    const configuration: Configuration = new Map()
    let steps = this.stepsOf(changes)
    while (steps.length > 0) {
      const waits = (step: Step): boolean => steps.some((other) => this.waitsFor(step, other))
      const ready = steps.filter((step) => !waits(step))
      const plain = steps.filter((step) => step.needs.size === 0)
      // Values that need each other are taken in turn, the first from the other's default.
      const round = plain.length > 0 ? plain : ready.length > 0 ? ready : steps.slice(0, 1)
      const known = new Map(configuration)
      this.questions.ask(
        round.flatMap((step) => this.questionsOf(step)),
        known,
      )
      for (const step of round) configuration.set(step.owner, this.valueOf(step, known))
      steps = steps.filter((step) => !round.includes(step))
    }
    const order = changes.map((change) => change.variable)
    return new Map([...configuration].sort(([a], [b]) => order.indexOf(a.id) - order.indexOf(b.id)))
  }

  private waitsFor(step: Step, other: Step): boolean {
    if (step.owner === other.owner) return Boolean(step.parts && !other.parts)
    return step.needs.has(other.owner.id)
  }

  private stepsOf(changes: Change[]): Step[] {
    return [...new Set(changes.map((change) => change.variable))].flatMap((id) => {
      const owner = this.members.withId(id) as Item
      const own = changes.filter((change) => change.variable === id)
      const whole = own.filter((change) => change.path.length === 0)
      const entries = own.filter((change) => change.path.length > 0)
      const parts = entries.map(({ path }) => (whole.length > 0 ? [] : this.partFor(owner, path)))
      return [{ changes: whole }, { changes: entries, parts }]
        .filter((step) => step.changes.length > 0)
        .map((step) => {
          const questions = this.questionsOf({ ...step, owner })
          const read = questions.flatMap(({ expression }) => [id, ...this.members.readBy(expression, owner)])
          return { ...step, owner, needs: new Set(read) }
        })
    })
  }

  private keepsOtherEntries({ changes, parts }: Omit<Step, 'needs'>): boolean {
    return Boolean(parts?.some((part, index) => part.length !== changes[index]?.path.length))
  }

  private questionsOf(step: Omit<Step, 'needs'>): Question[] {
    const { owner, changes } = step
    const typed = changes.filter(({ value }) => this.members.needsLibrary(value, owner))
    return [
      ...typed.map(({ value }) => ({ owner, expression: value })),
      ...(this.keepsOtherEntries(step) ? [ownValue(owner)] : []),
    ]
  }

  private valueOf(step: Step, known: Configuration): Literal {
    const { owner, changes, parts } = step
    const literalOf = ({ value }: Change): Literal => {
      if (!this.members.needsLibrary(value, owner)) return { text: asArgument(value) }
      return { ...this.answer({ owner, expression: value }, known), note: value }
    }
    if (!parts) return literalOf(changes[0] as Change)
    // Where nothing else is kept, only the keys are wanted, and the library's own will do.
    const map = this.answer(ownValue(owner), this.keepsOtherEntries(step) ? known : new Map())
    return changes.reduce(
      (result, change) => {
        if (!entryAt(map, change.path)) throw new Error(`There is no entry ${entryName(owner.name, change.path)}.`)
        return withEntry(result, change.path, literalOf(change))
      },
      narrowed(map, parts),
    )
  }

  /**
   * The least of a map that can be passed to change the entry at `path`. A library may merge what it gets over its
   * defaults, by any function. To find out, this passes the entry as it is, and sees whether the map stays whole.
   */
  private partFor(owner: Item, path: string[]): string[] {
    if (!this.members.isReassigned(owner)) return []
    const key = JSON.stringify([owner.id, path.slice(0, -1)])
    const depths = [...new Set([path.length, 1])]
    const depth = this.parts.get(key) ?? depths.find((each) => this.survives(owner, path.slice(0, each))) ?? 0
    this.parts.set(key, depth)
    return path.slice(0, depth)
  }

  private survives(owner: Item, part: string[]): boolean {
    const map = this.answer(ownValue(owner), new Map())
    try {
      const merged = this.answer(ownValue(owner), new Map([[owner, narrowed(map, [part])]]))
      return onOneLine(merged) === onOneLine(map)
    } catch {
      return false
    }
  }

  private answer(question: Question, configuration: Configuration): Literal {
    return this.questions.ask([question], configuration)[0] as Literal
  }
}
