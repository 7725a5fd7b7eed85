import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { SiteFile } from '../model/site-file.ts'
import { hashedAsset } from '../support/hash.ts'
import { UserError } from '../support/user-error.ts'
import { CustomCss } from './custom-css.ts'

/** The user's own logo, favicon and stylesheets. */
interface Branding {
  /** Paths among `files`. */
  logo?: string
  favicon?: string
  customCss: string[]
  files: SiteFile[]
  diagnostics: Diagnostic[]
  /** The absolute paths of the files that were read. */
  inputs: string[]
}

function readOption(option: string, file: string): Buffer {
  try {
    return readFileSync(file)
  } catch {
    const message = `The file of the option "${option}" cannot be read.`
    throw new UserError({ code: 'bad-option', file, message, remedy: 'Give its path from the config file.' }, 2)
  }
}

function imageOf(option: 'logo' | 'favicon', options: Options): SiteFile | undefined {
  const file = options[option]
  return file ? hashedAsset(option + path.extname(file).toLowerCase(), readOption(option, file)) : undefined
}

/** `root` is the source folder. */
export function brandingOf(options: Options, root: string): Branding {
  const logo = imageOf('logo', options)
  const favicon = imageOf('favicon', options)
  const css = new CustomCss(root)
  const customCss = options.customCss.map((file) => css.add(file, readOption('customCss', file)))
  return {
    logo: logo?.path,
    favicon: favicon?.path,
    customCss,
    files: [logo, favicon, ...css.files].filter((file) => file !== undefined),
    diagnostics: css.diagnostics,
    inputs: [options.logo, options.favicon, ...options.customCss, ...css.inputs].filter((file) => file !== undefined),
  }
}
