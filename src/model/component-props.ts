import type { Item } from './item.ts'

// What a user's own components take. These are public, so they are kept apart from the theme's views in page.ts.

export type ComponentName = 'Head' | 'Header' | 'Sidebar' | 'PageTitle' | 'Footer' | 'Home' | 'Member'

/** The props of every component. Each URL is ready to use on the page that is being rendered. */
export interface PageProps {
  site: {
    title: string
    version?: string
    repository?: string
    /** The way to the site's root, with a final slash. */
    root: string
    homeUrl: string
    logoUrl?: string
    /** From the option `headerLinks`. */
    links: { text: string; href: string }[]
  }
  page: {
    title: string
    /** From the site's root: `blocks/buttons.html`. */
    path: string
    /** A line of plain text. */
    description?: string
    status?: string
    /** Its Sass file in the repository. */
    sourceUrl?: string
    editUrl?: string
    markdownUrl: string
  }
}

export interface SidebarEntry {
  text: string
  /** Absent for a heading that is no page. */
  href?: string
  current: boolean
  entries: SidebarEntry[]
}

export interface SidebarProps extends PageProps {
  entries: SidebarEntry[]
}

export interface HomeProps extends PageProps {
  /** Every other page of the site, in reading order. */
  pages: { title: string; path: string; href: string; description?: string }[]
}

export interface MemberProps extends PageProps {
  /** The mixin, function, placeholder or documented selector. */
  item: Item
  /** The `id` that links to it expect on the page. */
  id: string
  /** The level of its heading. */
  level: 2 | 3
  descriptionHtml?: string
}
