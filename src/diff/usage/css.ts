import { isAtRule, type Statement } from '../../sass/statement.ts'
import { isSymbol, type Term } from '../../sass/term.ts'
import type { Scope } from './scope.ts'
import { type Problem, termLists, type UserFile } from './user-file.ts'

interface Mention {
  name: string
  start: number
}

function classesIn({ terms }: Statement, text: string): Mention[] {
  const from = terms[0]?.start ?? 0
  const selector = text.slice(from, terms.at(-1)?.end ?? from)
  return [...selector.matchAll(/\.([\w-]+)(?![\w#-])/g)].map(({ 1: name = '', index }) => ({
    name,
    start: from + index,
  }))
}

function propertyAt([first, second]: Term[]): Mention | undefined {
  return first?.text.startsWith('--') && second?.type !== 'interpolation'
    ? { name: first.text, start: first.start }
    : undefined
}

function declaredProperties({ all }: UserFile): Mention[] {
  return all.flatMap(
    ({ type, terms }) => (type === 'declaration' && isSymbol(terms[1], ':') && propertyAt(terms)) || [],
  )
}

function readProperties({ all }: UserFile): Mention[] {
  const calls = all
    .flatMap(({ terms }) => termLists(terms).flat())
    .filter(({ type, text }) => type === 'call' && text === 'var')
  return calls.flatMap(({ terms }) => propertyAt(terms) ?? [])
}

/** Finds the removed classes that the user extends, and the removed custom properties that they set or read. */
export function cssProblemFinder(files: UserFile[], scope: Scope): (file: UserFile) => Problem[] {
  const namesOf = (find: (file: UserFile) => Mention[]): Set<string> =>
    new Set(files.flatMap(find).map(({ name }) => name))
  const ownClasses = namesOf(({ all, text }) =>
    all.filter(({ type }) => type === 'rule').flatMap((rule) => classesIn(rule, text)),
  )
  const ownProperties = namesOf(declaredProperties)

  function problemsOf(
    kind: 'class' | 'property',
    mentions: Mention[],
    effect: Problem['effect'],
    result: string,
  ): Problem[] {
    return mentions.flatMap(({ name, start }) => {
      const loss = scope.lossOf(kind, kind === 'class' ? `.${name}` : name)
      return loss ? { name, effect, message: `${loss.message} ${result}`, successor: loss.successor, start } : []
    })
  }

  function extendProblems(statement: Statement, text: string): Problem[] {
    const isOptional = statement.terms.some((term) => isSymbol(term, '!'))
    return classesIn(statement, text).flatMap((mention) => {
      const effect = isOptional || ownClasses.has(mention.name) ? 'silent' : 'error'
      return problemsOf('class', [mention], effect, 'Its styles cannot be extended.')
    })
  }

  return (file) => [
    ...file.all.filter((each) => isAtRule(each, 'extend')).flatMap((each) => extendProblems(each, file.text)),
    ...problemsOf('property', declaredProperties(file), 'silent', 'The library no longer reads what you set.'),
    ...problemsOf(
      'property',
      readProperties(file).filter(({ name }) => !ownProperties.has(name)),
      'silent',
      'It has no value here.',
    ),
  ]
}
