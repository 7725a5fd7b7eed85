import { existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { COMPONENT_NAMES } from '../../config/component-names.ts'
import type { Options } from '../../model/options.ts'
import { ancestorsOf } from '../../support/paths.ts'
import { UserError } from '../../support/user-error.ts'
import childScript from './child.ts?bundle'
import defaultComponent from './Default.astro?raw'

/** Images are rendered after Astro's build has ended, too late to be converted, so each keeps its original file. */
const IMAGE_SERVICE = `import { baseService } from 'astro/assets'
export default { ...baseService, getSrcSet: () => [], getURL: ({ src }) => src.src ?? src }
`

/** A page that imports each component, so that Astro bundles their styles and scripts, and hands them to child.ts. */
function pageText(components: Record<string, string>): string {
  const imports = Object.entries(components).map(
    ([name, file]) => `import ${name} from ${JSON.stringify(file.replaceAll(path.sep, '/'))}`,
  )
  return `---
${imports.join('\n')}
globalThis.sassfolioComponents = { ${Object.keys(components).join(', ')} }
---
<html><head></head></html>
`
}

/** The nearest `node_modules`, from which packages resolve as they do from the project. */
function modulesFolder(projectRoot: string): string {
  const folders = ancestorsOf(projectRoot)
    .map((folder) => path.join(folder, 'node_modules'))
    .filter((folder) => existsSync(folder))
  if (folders[0] && folders.some((folder) => existsSync(path.join(folder, 'astro/package.json')))) return folders[0]
  const message = 'The option `components` needs Astro in the project: run `npm install --save-dev astro`.'
  throw new UserError({ code: 'astro-missing', message })
}

/** For `<style lang="scss">`, Vite looks for Sass in the project, which need not have one of its own. */
function lendSass(folder: string): void {
  const searched = createRequire(import.meta.url).resolve.paths('sass') ?? []
  const sass = searched.map((each) => path.join(each, 'sass')).find((each) => existsSync(each))
  mkdirSync(path.join(folder, 'node_modules'))
  if (sass) symlinkSync(sass, path.join(folder, 'node_modules/sass'), 'junction')
}

/** Writes an Astro project that holds the user's components and nothing else, and gives its temporary folder. */
export function writeScaffold({ projectRoot, components = {} }: Options): string {
  const parent = path.join(modulesFolder(projectRoot), '.cache')
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(path.join(parent, 'sassfolio-components-')))
  const tsconfig = path.join(projectRoot, 'tsconfig.json')
  const defaults = COMPONENT_NAMES.map((name) => [
    `defaults/${name}.astro`,
    defaultComponent.replaceAll('PART_NAME', name),
  ])
  const files: Record<string, string> = {
    'child.mjs': childScript,
    'image-service.mjs': IMAGE_SERVICE,
    'src/pages/index.astro': pageText(components),
    // Astro takes import aliases from it.
    'tsconfig.json': JSON.stringify(existsSync(tsconfig) ? { extends: tsconfig } : {}),
    ...Object.fromEntries(defaults),
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), text)
  }
  lendSass(folder)
  return folder
}
