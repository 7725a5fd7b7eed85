import { Parser } from 'htmlparser2'
import { memoize } from '../../support/memoize.ts'
import type { RuleContext } from '../context.ts'
import type { Finding } from '../rule.ts'
import { similarClassFinder } from '../similar-class.ts'
import { lineAt, type Snippet, snippetsOf } from '../snippets.ts'

const JS_HOOK = /(?:^|-)js[-_]/
const ATTRIBUTE_SELECTOR = /\[class[*^$~|]?=["']?\s*([^\s"'\]]+)/g

export function* unknownClass(context: RuleContext): Iterable<Finding> {
  const { library, selectors } = context.evaluation
  const demos = snippetsOf(context)
    .filter((snippet) => snippet.language === 'html')
    .map((demo) => ({ demo, ...readDemo(demo) }))
  const { byPage, unknownClasses } = context.found
  if (demos.length + unknownClasses.length === 0) return
  const known = new Set(library.classes.map(({ name }) => name))
  const shown = new Set([
    ...demos.flatMap(({ classes }) => classes.map(({ name }) => name)),
    ...Object.values(byPage).flatMap((found) => found.flatMap(({ classes }) => classes)),
  ])
  const findSimilar = similarClassFinder(known, shown)
  const parts = selectors.flatMap(({ selector }) => [...selector.matchAll(ATTRIBUTE_SELECTOR)].map(([, part]) => part))
  const styledParts = [...new Set(parts)]

  const driftOf = memoize((name: string): Omit<Finding, 'file' | 'line'> | undefined => {
    if (known.has(name) || JS_HOOK.test(name) || styledParts.some((part) => part && name.includes(part)))
      return undefined
    const similar = findSimilar(name)
    if (!similar) return undefined
    const message = `The library's CSS has no class "${name}".`
    return { message, remedy: `Did you mean \`${similar.name}\`?`, at: name, uncertain: similar.uncertain }
  })

  for (const { demo, classes, ownNames } of demos) {
    for (const { name, offset } of classes) {
      const drift = !ownNames.has(name) && driftOf(name)
      if (drift) yield { ...drift, file: demo.file, line: lineAt(demo, offset) }
    }
  }
  for (const { name, file, line } of unknownClasses) {
    const drift = driftOf(name)
    if (drift) yield { ...drift, file, line, isNote: true }
  }
}

/** The classes on its elements, and the names that its own styles and scripts use. */
function readDemo({ code, css }: Snippet): { classes: { name: string; offset: number }[]; ownNames: Set<string> } {
  const classes: { name: string; offset: number }[] = []
  const styles = [...css]
  const scripts: string[] = []
  let inside = ''
  const parser: Parser = new Parser({
    onopentagname: (tag) => {
      inside = tag
    },
    onclosetag: () => {
      inside = ''
    },
    ontext: (text) => (inside === 'style' && styles.push(text)) || (inside === 'script' && scripts.push(text)),
    onattribute: (attribute, value) => {
      if (attribute.startsWith('on') || attribute.startsWith('data-')) scripts.push(value)
      if (attribute !== 'class') return
      for (const { 0: name, index } of value.matchAll(/\S+/g)) {
        // What a template fills in is not known here.
        if (/[{}<>$[\]]/.test(name)) continue
        classes.push({ name, offset: Math.max(parser.startIndex, code.indexOf(value, parser.startIndex)) + index })
      }
    },
  })
  parser.end(code)
  const styled = styles.join(' ').match(/(?<=\.)[\p{L}\p{N}_-]+/gu) ?? []
  const scripted = scripts.join(' ').match(/(?<=['"`.])[\p{L}\p{N}_-]+/gu) ?? []
  return { classes, ownNames: new Set([...styled, ...scripted]) }
}
