import type { ThemeRegistration } from 'shiki'
import dark from 'shiki/themes/github-dark-default.mjs'
import light from 'shiki/themes/github-light-high-contrast.mjs'

/** GitHub's default light theme is too pale for WCAG AA on the background of a code block. */
export const THEMES = { light, dark }

/** Themes set these scopes on a background of their own, which Shiki's tokens leave out. */
const NEEDS_BACKGROUND = /^(?:carriage-return|markup\.ignored)/

function colorsOf({ tokenColors = [], colors }: ThemeRegistration): string[] {
  const foregrounds = tokenColors
    .filter(({ scope }) => !NEEDS_BACKGROUND.test(String(scope)))
    .flatMap(({ settings }) => settings.foreground?.toLowerCase() ?? [])
  return [...new Set(foregrounds)].filter((color) => color !== colors?.['editor.foreground']?.toLowerCase())
}

const PALETTES = { l: colorsOf(light), d: colorsOf(dark) }

/** Such as `l3` for the light theme's fourth colour. Plain text has no class, and takes the colour of the page's text. */
export function colorClass(scheme: keyof typeof PALETTES, color = ''): string | undefined {
  const index = PALETTES[scheme].indexOf(color.toLowerCase())
  return index < 0 ? undefined : scheme + index
}

/** Defines each colour class. The theme's `code.css` picks the light or the dark one. */
export const codeCss = Object.entries(PALETTES)
  .flatMap(([scheme, colors]) => colors.map((color, index) => `.sf-code .${scheme}${index}{--sf-${scheme}:${color}}`))
  .join('')
