import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'

export const installed = (name) => path.join(import.meta.dirname, 'node_modules', name)

/** `use` gives Herman's examples the members, without the CSS. `edited` is a partial that every compile of the library loads. */
export const libraries = {
  govuk: {
    title: 'GOV.UK Frontend',
    package: 'govuk-frontend',
    src: 'dist/govuk',
    use: 'base.scss',
    edited: 'components/button/_index.scss',
  },
  foundation: {
    title: 'Foundation',
    package: 'foundation-sites',
    src: 'scss',
    use: 'foundation.scss',
    edited: 'components/_button.scss',
  },
}

/** A project of its own for the library, which the runs may edit. */
export function copyOf(library, parent) {
  const folder = path.join(parent, library.package)
  cpSync(installed(library.package), folder, { recursive: true })
  // An empty one keeps Sassfolio's cache in the project, where it goes when the project does.
  mkdirSync(path.join(folder, 'node_modules'), { recursive: true })
  return folder
}

/** Ten copies of GOV.UK Frontend's Sass, each with names of its own, behind one index. */
export function tenfold(parent) {
  const folder = path.join(parent, 'tenfold')
  const source = path.join(installed(libraries.govuk.package), libraries.govuk.src)
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.scss'))
  const copies = [...'abcdefghij'].map((letter) => `kit${letter}`)
  for (const copy of copies) {
    for (const name of files) {
      const file = path.join(folder, 'scss', copy, name.replaceAll('govuk', copy))
      mkdirSync(path.dirname(file), { recursive: true })
      writeFileSync(file, readFileSync(path.join(source, name), 'utf8').replaceAll('govuk', copy))
    }
  }
  writeFileSync(path.join(folder, 'scss/index.scss'), copies.map((copy) => `@forward "${copy}";\n`).join(''))
  return folder
}
