import type { Options } from '../../model/options.ts'
import { storedPath } from '../../support/paths.ts'

export function configText({ projectRoot, src, out }: Options): string {
  const literal = (file: string): string => `'${(storedPath(projectRoot, file) || '.').replace(/['\\]/g, '\\$&')}'`
  const sources = src.map(literal).join(', ')
  return `/** @type {import('sassfolio').Config} */
export default {
  src: ${src.length > 1 ? `[${sources}]` : sources},
  out: ${literal(out)},
}
`
}

export const FIRST_PAGE = `---
title: Getting started
description: How to begin with this library.
---

Tell your readers here how to install the library and load it.

A fence marked \`html demo\` is shown live, styled by the library:

\`\`\`html demo
<button type="button">Save changes</button>
\`\`\`
`
