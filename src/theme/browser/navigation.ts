/** A heading becomes the current one when it is this many pixels from the top of the window. */
const HEADING_OFFSET = 120

export function scrollSidebarToCurrentPage(): void {
  const sidebar = document.querySelector('.sf-sidebar')
  const current = sidebar?.querySelector<HTMLElement>('[aria-current]')
  if (sidebar && current && current.offsetTop > sidebar.clientHeight - 40) {
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2
  }
}

/** Marks the heading that is being read in the table of contents. */
export function trackCurrentHeading(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.sf-contents a')]
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))))
  const mark = (): void => {
    const reached = headings.findLastIndex((heading) => heading && heading.getBoundingClientRect().top < HEADING_OFFSET)
    for (const [index, link] of links.entries()) link.ariaCurrent = index === reached ? 'location' : null
  }
  addEventListener('scroll', mark, { passive: true })
  mark()
}
