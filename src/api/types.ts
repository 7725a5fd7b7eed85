import type { Config } from '../config/config.ts'
import type { Diagnostic } from '../model/diagnostic.ts'

/** The config's options. They override the project's config file, as a command's flags do. */
export interface ProjectOptions extends Config {
  /** The project's folder, which the paths here are relative to. Default: the working directory. */
  cwd?: string
  /** The config file to read, as `--config` names it. Default: the project's own, if it has one. */
  configFile?: string
}

export interface BuildOptions extends ProjectOptions {
  /** Whether to overwrite files that Sassfolio did not write. Default: `false`. */
  force?: boolean
}

export interface DiffOptions extends ProjectOptions {
  /** The old version: a folder, a saved library.json, a git ref or `npm:name@version`. */
  from: string
  /** The new version, in the same forms. Default: the project as it is on disk. */
  to?: string
  /** Folders of your own Sass, in which to find the lines that the upgrade affects. */
  usage?: string | string[]
  /** Whether to say, in `versionCheck`, if the new version's number is high enough. Default: `false`. */
  checkVersion?: boolean
}

export interface BuildResult {
  /** `false` where the command would fail: after an error, or after a warning under `strict`. */
  ok: boolean
  /** The absolute path of the site's folder. */
  out: string
  /** What went wrong in reading the config and making the site, then the warnings and errors of `check`. */
  diagnostics: Diagnostic[]
}
