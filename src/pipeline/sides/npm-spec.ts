import semver from 'semver'

export interface PackageSpec {
  name: string
  range: string
}

export const PACKAGE_NAME = String.raw`(?:@\w[\w.-]*/)?\w[\w.-]*`
const SPEC = new RegExp(`^(${PACKAGE_NAME})(?:@(.+))?$`)
const TAG = /^[a-z][\w-]*$/i

/** Only what a registry serves. For a folder or a git URL, npm would run the package's `prepare` script. */
export function parseSpec(text: string): PackageSpec | undefined {
  const [, name, range = 'latest'] = SPEC.exec(text) ?? []
  return name && (semver.validRange(range) || TAG.test(range)) ? { name, range } : undefined
}

/** Whether a spec names one version, which then never changes. */
export function isExactSpec(text: string): boolean {
  return Boolean(semver.valid(parseSpec(text)?.range))
}
