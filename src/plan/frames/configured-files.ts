import path from 'node:path'
import type { Diagnostic } from '../../model/diagnostic.ts'
import { loadText } from '../../read/load-text.ts'
import { hashedAsset } from '../../support/hash.ts'
import { decodeAddress, isExternal } from '../../support/links.ts'
import { statsOf } from '../../support/paths.ts'
import { publishCss } from '../demo-stylesheet.ts'
import { mediaType, SITE_ROOTS, withoutQuery } from '../library-assets.ts'
import { segment } from '../outline/paths.ts'
import { bundleModule, isModule, type ScriptSource } from './modules.ts'
import type { Publish } from './scripts.ts'

/** Publishes the scripts and stylesheets that the config gives to demos. Paths are absolute, and results are URLs. */
export class ConfiguredFiles {
  readonly inputs: string[] = []
  readonly diagnostics: Diagnostic[] = []

  constructor(
    private readonly projectRoot: string,
    private readonly publish: Publish,
  ) {}

  /** The file that a URL in the file `from` means. It may not exist. */
  find(url: string, from: string): string {
    const wanted = decodeAddress(withoutQuery(url))
    const folder = path.dirname(from)
    const bases = wanted.startsWith('/')
      ? SITE_ROOTS.map((name) => path.join(this.projectRoot, name))
      : [folder, path.join(this.projectRoot, 'node_modules')]
    const candidates = bases.map((base) => path.join(base, wanted))
    return candidates.find((file) => statsOf(file)?.isFile()) ?? (candidates[0] as string)
  }

  read(file: string): string {
    this.inputs.push(file)
    const { text = '', diagnostics } = loadText(file, file)
    const remedy = 'Correct its path in `demos.head`, `demos.scripts` or `demos.styles`.'
    this.diagnostics.push(...diagnostics.map((one) => (one.severity === 'error' ? { ...one, remedy } : one)))
    return text
  }

  stylesheet(file: string): string {
    return this.inlineStylesheet(this.read(file), file)
  }

  inlineStylesheet(css: string, file: string): string {
    const findAsset = (url: string): string | undefined => {
      const found = isExternal(url) ? '' : this.find(url, file)
      return mediaType(found) && statsOf(found)?.isFile() ? found : undefined
    }
    const published = publishCss(`${segment(path.parse(file).name)}.css`, css, findAsset)
    this.inputs.push(...published.inputs)
    this.diagnostics.push(...published.diagnostics)
    for (const asset of published.assets) this.publish(asset)
    return this.publish(published.stylesheet)
  }

  script(file: string, isMarkedModule = false): string | undefined {
    const code = this.read(file)
    return code ? this.publishScript({ code, file }, isMarkedModule) : undefined
  }

  inlineScript(code: string, file: string, isMarkedModule: boolean): string | undefined {
    return this.publishScript({ code, file, isInline: true }, isMarkedModule)
  }

  private publishScript(source: ScriptSource, isMarkedModule: boolean): string | undefined {
    const result = isMarkedModule || isModule(source) ? bundleModule(source) : { code: source.code, inputs: [] }
    this.inputs.push(...result.inputs)
    if ('error' in result) {
      this.diagnostics.push(result.error)
      return undefined
    }
    // The map is not published, and developer tools would ask for it.
    const code = result.code.replace(/^\/\/# sourceMappingURL=.*/m, '')
    return this.publish(hashedAsset(`${segment(path.parse(source.file).name)}.js`, code))
  }
}
