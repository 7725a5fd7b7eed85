import type { ThemeRegistration } from 'shiki'
import dark from 'shiki/themes/github-dark-default.mjs'
import light from 'shiki/themes/github-light-high-contrast.mjs'
import type { CodeThemes } from '../../model/branding.ts'
import { contentHash } from '../../support/hash.ts'

/** Shiki's themes for a site, and the classes that stand for their colours. */
export interface CodeColors {
  /** Differs between any two pairs of themes. */
  id: string
  themes: Record<'light' | 'dark', ThemeRegistration>
  /** The class `l3` is the light theme's fourth colour. Plain text has no class, and takes the colour of its block. */
  palettes: Record<'l' | 'd', string[]>
  /** Defines each colour class. The theme's `code.css` picks the light or the dark one. */
  css: string
}

/** Themes set these scopes on a background of their own, which Shiki's tokens leave out. */
const NEEDS_BACKGROUND = /^(?:carriage-return|markup\.ignored)/
const COLOR = /^[\w\s#%(),./-]+$/

function baseColor(theme: ThemeRegistration, part: 'foreground' | 'background'): string | undefined {
  const unscoped = (theme.settings ?? theme.tokenColors)?.find(({ scope }) => !scope)?.settings
  const color = theme.colors?.[`editor.${part}`] ?? unscoped?.[part] ?? theme[part === 'foreground' ? 'fg' : 'bg']
  return color && COLOR.test(color) ? color.toLowerCase() : undefined
}

function colorsOf(theme: ThemeRegistration): string[] {
  const foregrounds = (theme.settings ?? theme.tokenColors ?? [])
    .filter(({ scope }) => !NEEDS_BACKGROUND.test(String(scope)))
    .flatMap(({ settings }) => settings?.foreground?.toLowerCase() ?? [])
  return [...new Set(foregrounds)].filter((color) => COLOR.test(color) && color !== baseColor(theme, 'foreground'))
}

function colorsFor(id: string, themes: CodeColors['themes']): CodeColors {
  const palettes = { l: colorsOf(themes.light), d: colorsOf(themes.dark) }
  return {
    id,
    themes,
    palettes,
    css: Object.entries(palettes)
      .flatMap(([scheme, colors]) =>
        colors.map((color, index) => `.sf-code .${scheme}${index}{--sf-${scheme}:${color}}`),
      )
      .join(''),
  }
}

/** GitHub's default light theme is too pale for WCAG AA on the background of a code block. */
export const DEFAULT_COLORS: CodeColors = colorsFor('default', { light, dark })

/** A theme's colours are chosen for its own background, so code blocks take that too. */
function blockRule(themes: CodeColors['themes']): string {
  const pair = (part: 'foreground' | 'background', inLight: string, inDark: string): string =>
    `light-dark(${baseColor(themes.light, part) ?? inLight},${baseColor(themes.dark, part) ?? inDark})`
  const [text, background] = [pair('foreground', '#000', '#fff'), pair('background', '#fff', '#000')]
  return `.sf-code{--sf-text:${text};--sf-muted:${text};--sf-bg:${background};--sf-surface:${background};color:${text}}`
}

export function codeColorsOf(chosen: CodeThemes | undefined): CodeColors {
  if (!chosen) return DEFAULT_COLORS
  // Shiki tells themes apart by their names, which a user's own may lack.
  const themes = { light: { ...chosen.light, name: 'light' }, dark: { ...chosen.dark, name: 'dark' } }
  const colors = colorsFor(contentHash(JSON.stringify(chosen)), themes)
  return { ...colors, css: colors.css + blockRule(themes) }
}
