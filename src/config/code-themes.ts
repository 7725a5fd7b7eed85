import type { CodeTheme, CodeThemes } from '../model/branding.ts'
import { didYouMean } from '../support/nearest.ts'
import { UserError } from '../support/user-error.ts'
import { type ConfigSource, locateOption } from './source.ts'

async function loadTheme(theme: CodeTheme, source: ConfigSource): Promise<Record<string, unknown>> {
  if (typeof theme !== 'string') return theme
  const { bundledThemes } = await import('shiki/themes')
  const load = Object.entries(bundledThemes).find(([name]) => name === theme)?.[1]
  if (load) return { ...(await load()).default }
  const remedy = didYouMean(theme, Object.keys(bundledThemes)) ?? 'The themes are listed at https://shiki.style/themes.'
  const message = `Shiki has no theme "${theme}".`
  throw new UserError({ code: 'wrong-option', message, remedy, ...locateOption(source, ['codeThemes']) }, 2)
}

export async function loadCodeThemes(
  { light, dark }: Record<keyof CodeThemes, CodeTheme>,
  source: ConfigSource,
): Promise<CodeThemes> {
  return { light: await loadTheme(light, source), dark: await loadTheme(dark, source) }
}
