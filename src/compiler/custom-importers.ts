import type * as Sass from 'sass'
import { urlOf } from '../sass/resolve.ts'
import { REPORT_PATH } from './job.ts'
import { diskPath } from './paths.ts'
import type { StagedFiles } from './staging.ts'

const { pathToFileURL } = process.getBuiltinModule('node:url')

/** Either kind of importer that Sass takes. Its package importer has none of these methods. */
type AnyImporter = Partial<
  Pick<Sass.FileImporter<'async'>, 'findFileUrl'> &
    Pick<Sass.Importer<'async'>, 'canonicalize' | 'load' | 'nonCanonicalScheme'>
>

/**
 * The project's importers, made to work with staged files: they are told of the original file that holds a rule, and a
 * file that they find is loaded from its staged copy, so that Sass does not take the two for different modules.
 */
export function withStaging(importers: unknown[], staged: StagedFiles): unknown[] {
  const isOurs = (url: string): boolean => url === urlOf(REPORT_PATH)

  function original(context: Sass.CanonicalizeContext): Sass.CanonicalizeContext {
    const { fromImport, containingUrl: url } = context
    const containingUrl = url?.protocol === 'file:' ? pathToFileURL(diskPath(staged.originalPath(url.href))) : url
    return { fromImport, containingUrl }
  }

  function copyOf(url: URL | null, fromImport: boolean): URL | null {
    const [found] = url ? staged.load({ url: url.href, fromImport, from: '' }) : []
    return found ? new URL(staged.urlOf(found)) : url
  }

  return (importers as AnyImporter[]).map((importer) => {
    const { findFileUrl, canonicalize, load, nonCanonicalScheme } = importer
    if (findFileUrl) {
      return {
        findFileUrl(url: string, context: Sass.CanonicalizeContext) {
          const found = isOurs(url) ? null : findFileUrl.call(importer, url, original(context))
          const staging = (each: URL | null): URL | null => copyOf(each, context.fromImport)
          return found instanceof Promise ? found.then(staging) : staging(found)
        },
      }
    }
    if (!canonicalize || !load) return importer
    return {
      nonCanonicalScheme,
      load: load.bind(importer),
      canonicalize: (url: string, context: Sass.CanonicalizeContext) =>
        isOurs(url) ? null : canonicalize.call(importer, url, original(context)),
    }
  })
}
