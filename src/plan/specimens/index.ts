import type { CompiledSelector } from '../../model/evaluation.ts'

/** Markup that shows a component's classes. `all` is every selector of the library. */
export function specimens(own: CompiledSelector[], _all: CompiledSelector[]): { title: string; html: string }[] {
  const names = new Set(own.map(({ selector }) => selector).filter((selector) => /^(\.[\w-]+)+$/.test(selector)))
  const html = [...names].map((name) => `<div class="${name.replaceAll('.', ' ').trim()}">${name}</div>`).join('\n')
  return html ? [{ title: 'Classes', html }] : []
}
