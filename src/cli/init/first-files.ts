import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../../model/options.ts'
import { ancestorsOf, storedPath } from '../../support/paths.ts'

const SCHEMA = 'node_modules/sassfolio/dist/config.schema.json'

export function configText({ projectRoot, src, out }: Options): string {
  const fromProject = (file: string): string => storedPath(projectRoot, file) || '.'
  // In a workspace, the package is installed in a folder above the project.
  const schemas = ancestorsOf(projectRoot).map((folder) => path.join(folder, SCHEMA))
  const schema = schemas.find((file) => existsSync(file)) ?? path.join(projectRoot, SCHEMA)
  const sources = src.map(fromProject)
  const config = {
    $schema: fromProject(schema).replace(/^(?!\.)/, './'),
    src: sources.length > 1 ? sources : sources[0],
    out: fromProject(out),
  }
  return `${JSON.stringify(config, null, 2)}\n`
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
