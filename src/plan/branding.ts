import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import type { SiteFile } from '../model/site-file.ts'
import { decodeText } from '../support/decode.ts'
import { hashedAsset } from '../support/hash.ts'
import { UserError } from '../support/user-error.ts'

function readOption(option: string, file: string): Buffer {
  try {
    return readFileSync(file)
  } catch {
    const message = `The file of the option "${option}" cannot be read.`
    throw new UserError({ code: 'bad-option', file, message, remedy: 'Give its path from the config file.' }, 2)
  }
}

/** The user's own logo and stylesheets, as assets. */
export function brandingFiles({ logo, customCss }: Options): { logo?: SiteFile; customCss: SiteFile[] } {
  return {
    logo: logo ? hashedAsset(`logo${path.extname(logo).toLowerCase()}`, readOption('logo', logo)) : undefined,
    customCss: customCss.map((file) => hashedAsset('custom.css', decodeText(readOption('customCss', file), file).text)),
  }
}
