import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { SiteFile } from '../model/site-file.ts'
import { pointedAt, replaceUrls } from '../sass/css-urls.ts'
import { SourceText } from '../sass/source-text.ts'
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
    const chain = [...importers, file]
    const published = replaceUrls(css, (found) => {
      const { url, property, start } = found
      if (isExternal(url) || url.startsWith('/')) return undefined
      const target = path.resolve(path.dirname(file), decodeAddress(withoutQuery(url.replace(/\\(.)/g, '$1'))))
      this.inputs.push(target)
      if (!statsOf(target)?.isFile()) {
        this.#reportMissing(url, file, new SourceText(css).lineAt(start))
        return undefined
      }
      // Browsers skip an import that leads back to itself.
      if (property === '@import' && chain.includes(target)) return ''
      const name = property === '@import' ? this.add(target, readFileSync(target), chain) : this.#addAsset(target)
      return pointedAt(path.posix.basename(name) + url.slice(withoutQuery(url).length), found, css)
    })
    return this.#publish(hashedAsset('custom.css', published))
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
