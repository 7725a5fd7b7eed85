import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { hashedAsset } from '../support/hash.ts'
import { SCRIPT_LABELS } from '../support/labels/scripts.ts'
import { HOME_URL } from '../support/links.ts'
import embedScript from './browser/embed.ts?bundle'
import frameScript from './browser/frame/main.ts?bundle'
import pageScript from './browser/page.ts?bundle'
import embedCss from './styles/embed.css?bundle'
import frameCss from './styles/frame.css?bundle'
import pageCss from './styles/page.css?bundle'

export type ThemeAssets = Record<
  'css' | 'script' | 'frameCss' | 'frameScript' | 'embedCss' | 'embedScript' | 'icon' | 'oldLinks',
  SiteFile
>

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#b02e72"/><path d="M21 11c-1-3-10-3-10 1.5s10 2.5 10 7-9 4.5-10 1.5M16 5v22" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`

export function accentRule({ accent }: Site): string {
  return accent ? `:root{--sf-brand:${accent.replace(/[^\w\s#%(),./-]/g, '')}}` : ''
}

/** The statement that hands the config's translations to every script of a page. */
function labelsStatement({ labels, lang }: Site): string {
  const translated = Object.entries(labels).filter(([key]) => Object.hasOwn(SCRIPT_LABELS, key))
  if (translated.length === 0) return ''
  return `globalThis.sassfolioLabels=${JSON.stringify({ labels: Object.fromEntries(translated), lang })};`
}

export function themeAssets(site: Site): ThemeAssets {
  const ofSassdoc = Object.entries(site.oldLinks).map(([fragment, url]) => [`${HOME_URL}#${fragment}`, url])
  const oldLinks = JSON.stringify(JSON.stringify({ ...site.movedFragments(), ...Object.fromEntries(ofSassdoc) }))
  return {
    css: hashedAsset('theme.css', pageCss + site.codeCss + accentRule(site)),
    script: hashedAsset('theme.js', labelsStatement(site) + pageScript),
    frameCss: hashedAsset('frame.css', frameCss),
    frameScript: hashedAsset('frame.js', frameScript),
    embedCss: hashedAsset('embed.css', embedCss + site.codeCss + accentRule(site)),
    embedScript: hashedAsset('embed.js', labelsStatement(site) + embedScript),
    icon: hashedAsset('icon.svg', ICON),
    oldLinks: hashedAsset(
      'old-links.js',
      `dispatchEvent(new CustomEvent('sf-old-links',{detail:JSON.parse(${oldLinks})}))`,
    ),
  }
}
