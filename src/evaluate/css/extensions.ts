import { list } from 'postcss'
import type { Outcome } from '../../compiler/job.ts'
import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Workspace } from '../workspace.ts'
import type { Attributor, RuleLocation } from './attribution.ts'

/** Says whether a selector joined its rule by `@extend`, and in which file. */
export type ExtensionFinder = (
  selector: string,
  siblings: string[],
  rule: RuleLocation,
) => Pick<CompiledSelector, 'extends' | 'file' | 'line'> | undefined

interface Extension {
  /** The simple selectors of the rule that holds the `@extend`. */
  extender: string[]
  target: string
  file: string
}

function simpleSelectors(selector: string): string[] {
  return selector.match(/\[[^\]]*\]|(?:[.#%]|::?)?(?:\\.|[^\s\\.#%:[\]()>+~,])+/g) ?? []
}

/** Sass notes each `@extend` as it runs, but not where it took effect: that is read off the rules. */
export function extensionFinder({ fileOf }: Workspace, { notes }: Outcome, attributor: Attributor): ExtensionFinder {
  const byFirstPart = new Map<string, Extension[]>()
  for (const [kind, id = '', extenders = '', targets = ''] of notes as string[][]) {
    if (kind !== 'extend') continue
    for (const extender of list.comma(extenders).map(simpleSelectors)) {
      for (const target of list.comma(targets)) {
        const extension = { extender, target, file: fileOf(decodeURIComponent(id)) }
        byFirstPart.set(extender[0] ?? '', [...(byFirstPart.get(extender[0] ?? '') ?? []), extension])
      }
    }
  }

  /** A placeholder leaves no trace in the CSS, so the rule's own text must name it, or one that it extends. */
  function namesPlaceholder(heads: string, target: string, seen: string[] = []): boolean {
    const written = heads.match(/%(?:[\p{L}\p{N}_-]|#\{[^}]*\})+/gu) ?? []
    const patterns = written.map(
      (name) => new RegExp(`^${name.replace(/#\{[^}]*\}/g, '.*')}${/&[\w-]/.test(heads) ? '' : '$'}`),
    )
    if (patterns.some((pattern) => pattern.test(target))) return true
    const further = byFirstPart.get(target)?.filter((next) => !seen.includes(next.target)) ?? []
    return further.some((next) => namesPlaceholder(heads, next.target, [...seen, target]))
  }

  return (selector, siblings, rule) => {
    if (byFirstPart.size === 0) return undefined
    const parts = simpleSelectors(selector)
    const candidates = parts.flatMap((part) => byFirstPart.get(part) ?? [])
    const extension = candidates.find(({ extender, target }) => {
      if (!extender.every((part) => parts.includes(part))) return false
      const rest = parts.filter((part) => !extender.includes(part))
      const isOriginal = (other: string[]): boolean =>
        other.includes(target) &&
        rest.every((part) => other.includes(part)) &&
        other.every((part) => part === target || parts.includes(part))
      const heads = (): string => attributor.headsAt(rule).join(' ')
      if (
        !target.startsWith('%') &&
        siblings.some((other) => other !== selector && other.includes(target) && isOriginal(simpleSelectors(other)))
      ) {
        return true
      }
      return target.startsWith('%') && namesPlaceholder(heads(), target)
    })
    return extension && { extends: extension.target, file: extension.file, line: undefined }
  }
}
