import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { SiteFile } from '../model/site-file.ts'
import { cssUrls } from '../sass/css-urls.ts'
import { decodeText } from '../support/decode.ts'
import { hashedAsset } from '../support/hash.ts'
import { decodeAddress, isExternal } from '../support/links.ts'
import { statsOf, storedPath } from '../support/paths.ts'
import { assetOf, withoutQuery } from './library-assets.ts'

/** Publishes the user's stylesheets, with each file that they name by a relative URL. */
export class CustomCss {
  readonly files: SiteFile[] = []
  readonly diagnostics: Diagnostic[] = []
  /** Absolute paths. A missing file is among them, since its coming is a change too. */
  readonly inputs: string[] = []
  readonly #root: string

  /** `root` is the source folder. */
  constructor(root: string) {
    this.#root = root
  }

  /** Gives the stylesheet's path in the site. `importers` are the stylesheets whose `@import` rules led to it. */
  add(file: string, bytes: Buffer, importers: string[] = []): string {
    const css = decodeText(bytes, file).text
    let result = ''
    let copied = 0
    for (const { url, property, start, end } of cssUrls(css)) {
      if (isExternal(url) || url.startsWith('/')) continue
      const target = path.resolve(path.dirname(file), decodeAddress(withoutQuery(url.replace(/\\(.)/g, '$1'))))
      this.inputs.push(target)
      if (!statsOf(target)?.isFile()) {
        this.#reportMissing(url, file, css.slice(0, start).split('\n').length)
        continue
      }
      const chain = [...importers, file]
      // Browsers skip an import that leads back to itself.
      const name =
        property !== '@import'
          ? this.#addAsset(target)
          : !chain.includes(target) && this.add(target, readFileSync(target), chain)
      const published = name && path.posix.basename(name) + url.slice(withoutQuery(url).length)
      result += css.slice(copied, start) + (published ? css.slice(start, end).replace(url, () => published) : '')
      copied = end
    }
    return this.#publish(hashedAsset('custom.css', result + css.slice(copied)))
  }

  #addAsset(file: string): string {
    return this.#publish(assetOf(file, readFileSync(file)))
  }

  #publish(file: SiteFile): string {
    this.files.push(file)
    return file.path
  }

  #reportMissing(url: string, file: string, line: number): void {
    this.diagnostics.push({
      code: 'missing-asset',
      severity: 'warning',
      message: `The file ${url} does not exist, so the site goes without it.`,
      remedy: 'Give its path from this stylesheet.',
      file: storedPath(this.#root, file),
      line,
    })
  }
}
