import { Parser } from 'htmlparser2'
import { resemblance } from '../resemblance.ts'
import type { Finding } from '../rule.ts'
import { lineAt, type Sample, samplesOf } from '../samples.ts'
import type { Subject } from '../subject.ts'

const HOOK = /(?:^|-)js[-_]/
const ATTRIBUTE_SELECTOR = /\[class[*^$~|]?=["']?\s*([^\s"'\]]+)/g

export function* unknownClass(subject: Subject): Iterable<Finding> {
  const { library, selectors } = subject.evaluation
  const demos = samplesOf(subject)
    .filter((sample) => sample.language === 'html')
    .map((demo) => ({ demo, ...readDemo(demo) }))
  if (demos.length === 0) return
  const known = new Set(library.classes.map(({ name }) => name))
  const shown = new Set(demos.flatMap(({ classes }) => classes.map(({ name }) => name)))
  const resembled = resemblance(known, shown)
  const parts = selectors.flatMap(({ selector }) => [...selector.matchAll(ATTRIBUTE_SELECTOR)].map(([, part]) => part))
  const styledParts = [...new Set(parts)]
  for (const { demo, classes, ownNames } of demos) {
    for (const { name, offset } of classes) {
      if (known.has(name) || ownNames.has(name) || HOOK.test(name)) continue
      const like = resembled(name)
      if (!like || styledParts.some((part) => part && name.includes(part))) continue
      yield {
        message: `The library's CSS has no class "${name}".`,
        remedy: `Did you mean \`${like.name}\`?`,
        file: demo.file,
        line: lineAt(demo, offset),
        at: name,
        doubtful: like.doubtful,
      }
    }
  }
}

/** The classes on its elements, and the names that its own styles and scripts use. */
function readDemo({ code, css }: Sample): { classes: { name: string; offset: number }[]; ownNames: Set<string> } {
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
