import { expect, it } from 'vitest'
import { siteLinks } from './links.ts'
import { project } from './project.ts'

it('the link checker finds missing files, missing fragments and repeated ids', () => {
  const site = project({
    'index.html': '<a href="a/b.html#%C3%A9"></a><a href="a/B.html"></a><a href="a/b.html#x"></a><img src="/a/b.html">',
    'a/b.html': '<p id="é"><p id="é"><a href="../"></a><a href="https://example.com/"></a>',
  })
  expect(siteLinks(site).broken().sort()).toEqual([
    'a/b.html: two elements have the id é',
    'index.html: /a/b.html',
    'index.html: a/B.html',
    'index.html: a/b.html#x',
  ])
})
