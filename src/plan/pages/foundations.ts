import type { PageView } from '../../model/page.ts'
import type { TokenKind } from '../../model/token.ts'
import type { FoundationBody, TokenPicture } from '../../model/token-view.ts'
import { groupBy } from '../../support/group-by.ts'
import { FOUNDATIONS, foundationUrl } from '../../support/links.ts'
import { slug } from '../../support/names.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { iconPicture, tokenPicture } from '../tokens/views.ts'

type Kind = Exclude<TokenKind, 'ratio'>

export interface FoundationPage {
  url: string
  title: string
  view(context: PageContext): PageView
}

const PAGES = {
  colors: ['color'],
  typography: ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight'],
  spacing: ['spacing'],
  breakpoints: ['breakpoint'],
  radii: ['radius'],
  shadows: ['shadow'],
  icons: ['icon'],
} as const satisfies Record<string, Kind[]>

/** A page holds about this many bytes of tokens. A picture in a data URL is what makes one heavy. */
const MAX_BYTES = 1_200_000
const BYTES_OF_MARKUP = { color: 700, other: 250 }

function isTypeKind(kind: Kind): kind is (typeof PAGES.typography)[number] {
  return PAGES.typography.some((one) => one === kind)
}

function picturesOf(context: PageContext, kind: Kind): TokenPicture[] {
  const { t, tokens } = context.site
  if (kind === 'icon') {
    const icons = [...tokens.icons, ...[...tokens.iconFolders.byTag.values()].flat()]
    const sets = groupBy(icons, ({ glyph }) => glyph?.family ?? 'SVG')
    return [...sets].map(([title, set]) => iconPicture(context, set, sets.size > 1 ? title : undefined))
  }
  const scales = tokens.scales.filter((scale) => scale.kind === kind)
  const rest = scales.length > 1 ? t(scales[0]?.title ? 'foundations.other' : 'foundations.main') : undefined
  return scales.map(({ title = rest, steps }) => tokenPicture(context, kind, steps, title))
}

/** Takes tokens off the end of a page that is too heavy, and gives their number. */
function trimToFit(sections: FoundationBody['sections']): number {
  let bytes = 0
  let omitted = 0
  for (const section of sections) {
    for (const picture of section.pictures) {
      const markup = BYTES_OF_MARKUP[picture.kind === 'color' ? 'color' : 'other']
      const kept = picture.tokens.filter(({ name, value, image = '', summary = '' }) => {
        bytes += markup + 2 * (name.length + value.length) + image.length + summary.length
        return bytes <= MAX_BYTES
      })
      omitted += picture.tokens.length - kept.length
      picture.tokens = kept
    }
    section.pictures = section.pictures.filter(({ tokens }) => tokens.length > 0)
  }
  return omitted
}

function foundationView(context: PageContext, page: keyof typeof PAGES, kinds: Kind[]): PageView {
  const { t } = context.site
  const sections = kinds.map((kind) => ({
    heading: isTypeKind(kind) ? { id: slug(kind), text: t(`tokens.${kind}`) } : undefined,
    pictures: picturesOf(context, kind).map((picture, index) => ({
      ...picture,
      id: picture.title && `${slug(kind)}-${index}-${slug(picture.title)}`,
    })),
  }))
  const omitted = trimToFit(sections)
  const contents = sections.flatMap(({ heading, pictures }) => [
    ...(heading ? [{ ...heading, level: 2 }] : []),
    ...pictures.flatMap(({ id, title }) => (id && title ? { id, text: title, level: heading ? 3 : 2 } : [])),
  ])
  return { lead: t(`foundations.${page}Lead`), contents, body: { type: 'foundation', sections, omitted } }
}

/** The pages of Foundations that have something to show. */
export function foundationPages({ tokens, t }: SiteContext): FoundationPage[] {
  const present = new Set(tokens.scales.map(({ kind }) => kind))
  if (tokens.icons.length + tokens.iconFolders.files.length > 0) present.add('icon')
  return FOUNDATIONS.flatMap((page) => {
    const kinds = PAGES[page].filter((kind) => present.has(kind))
    if (kinds.length === 0) return []
    const view = (context: PageContext): PageView => foundationView(context, page, kinds)
    return { url: foundationUrl(page), title: t(`foundations.${page}`), view }
  })
}
