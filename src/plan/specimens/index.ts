import type { CompiledSelector } from '../../model/evaluation.ts'
import { grouped } from '../grouped.ts'
import { Anatomy } from './anatomy.ts'
import { bareElements } from './bare-elements.ts'
import { type Block, blocksOf } from './blocks.ts'
import { arrange, type Sample } from './layout.ts'
import { groundClasses, lookOf } from './look.ts'
import type { Markup } from './markup.ts'
import { Sheet } from './sheet.ts'
import { variantGroups } from './variants.ts'

export interface Specimen {
  title: string
  html: string
}

interface Group {
  title: string
  samples: Sample[]
}

const MOST_GROUPS = 6
const MOST_SAMPLES = 12

const selectorOf = (classes: string[]): string => classes.map((name) => `.${name}`).join('')

/** Whether anything in the markup has a look of its own. */
function showsSomething({ tag, classes = [], children = [] }: Markup, sheet: Sheet): boolean {
  const look = lookOf(classes, sheet)
  if (look.hasBox || (look.hasType && children.length > 0) || /^(table|li|select|progress)$/.test(tag)) return true
  return children.some((child) => typeof child !== 'string' && showsSomething(child, sheet))
}

function groupsOf(block: Block, sheet: Sheet, grounds: () => string[]): Group[] {
  if (lookOf([block.name], sheet).isHidden) return []
  const anatomy = new Anatomy(block, sheet)
  const groups = variantGroups(block, sheet, grounds).map(({ aspect, members }) => ({
    title: aspect ? `.${block.name}: ${aspect}` : `.${block.name}`,
    samples: members.slice(0, 2 * MOST_SAMPLES).flatMap(({ shown, classes }) => {
      const look = lookOf(classes, sheet)
      if (look.isHidden || look.needsGround) return []
      const label = selectorOf(shown)
      const markup = anatomy.markup(classes, label)
      return showsSomething(markup, sheet) ? { markup, label, isInline: look.isInline } : []
    }),
  }))
  const [first, second, ...others] = groups.filter(({ samples }) => samples.length > 0)
  if (!first || !second) return first ? [first] : []
  if (first.title.includes(': ')) return [first, second, ...others]
  return [{ title: second.title, samples: [...first.samples, ...second.samples] }, ...others]
}

/** Classes with nothing to add to them go together by the start of their names: `.text-*`. */
function families(loners: Group[]): Group[] {
  return [...grouped(loners, ({ title }) => title.replace(/(?<=[^-])-+[^-]+$/, '-*'))].map(([title, groups]) => ({
    title: groups.length > 1 ? title : (groups[0]?.title ?? title),
    samples: groups.flatMap(({ samples }) => samples),
  }))
}

/** Indexes a library's selectors, and gives a function from those of one component to markup that shows it. */
export function specimensFrom(all: CompiledSelector[]): (own: CompiledSelector[]) => Specimen[] {
  const sheet = new Sheet(all)
  let found: string[] | undefined
  const grounds = (): string[] => {
    found ??= groundClasses(sheet)
    return found
  }
  return (own) => {
    const rules = sheet.rules(own)
    const byBlock = blocksOf(rules, sheet).map((block) => groupsOf(block, sheet, grounds))
    const isLoner = ([only, ...others]: Group[]): boolean =>
      others.length === 0 &&
      only?.samples.length === 1 &&
      !only.samples[0]?.markup.children?.some((child) => typeof child !== 'string')
    const bare = bareElements(rules).map(({ title, samples }) => ({
      title,
      samples: samples.map((markup) => ({ markup, label: `<${markup.tag}>`, isInline: false })),
    }))
    return [
      ...byBlock.filter((groups) => !isLoner(groups)).flat(),
      ...bare,
      ...families(byBlock.filter(isLoner).flat()),
    ]
      .slice(0, MOST_GROUPS)
      .map(({ title, samples }) => ({ title, html: arrange(samples.slice(0, MOST_SAMPLES)) }))
  }
}
