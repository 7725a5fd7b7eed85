/** How far below the top of the window a heading counts as reached. */
const READING_LINE = 120

/** Marks the heading that is being read in the on-this-page list, and keeps the current page in the sidebar's view. */
export function followContents(): void {
  const sidebar = document.querySelector('.sf-sidebar')
  const current = sidebar?.querySelector<HTMLElement>('[aria-current]')
  if (sidebar && current && current.offsetTop > sidebar.clientHeight - 40) {
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2
  }

  const links = [...document.querySelectorAll<HTMLAnchorElement>('.sf-contents a')]
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))))
  const mark = (): void => {
    const reached = headings.findLastIndex((heading) => heading && heading.getBoundingClientRect().top < READING_LINE)
    for (const [index, link] of links.entries()) link.ariaCurrent = index === reached ? 'location' : null
  }
  addEventListener('scroll', mark, { passive: true })
  mark()
}
