import { loaded, stylesheetFromPage } from './assets.ts'

async function fill(style: HTMLStyleElement, link: HTMLLinkElement): Promise<void> {
  const css = await stylesheetFromPage(link.getAttribute('href') ?? '')
  if (css !== undefined) {
    style.textContent = css
    return
  }
  if (style.media) link.media = style.media
  style.replaceWith(link)
  await loaded(link)
}

/** Loads the stylesheets that a `<noscript>` links to, in its place and in their order. */
export async function loadStylesheets(list: Element): Promise<void> {
  const template = Object.assign(document.createElement('template'), { innerHTML: list.textContent })
  const links = [...template.content.querySelectorAll('link')]
  await Promise.all(
    links.map((link) => {
      const style = document.createElement('style')
      Object.assign(style.dataset, link.dataset)
      list.before(style)
      return fill(style, document.importNode(link))
    }),
  )
}
