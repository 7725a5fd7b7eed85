import semver from 'semver'
import type { Bump, Change, VersionCheck } from '../model/diff.ts'

/** New things and deprecations need a minor version, as Semantic Versioning has it. Other values are a patch. */
export function bumpFor(changes: Change[]): Bump {
  if (changes.some(({ impact }) => impact === 'breaking')) return 'major'
  if (changes.some(({ impact, change }) => impact === 'compatible' && change !== 'removed')) return 'minor'
  return changes.length > 0 ? 'patch' : 'none'
}

/**
 * The lowest version after `version` that a bump allows. npm's `^0.3.1` stops before 0.4.0 and `^0.0.3` before 0.0.4,
 * so below 1.0.0 the first number that is not zero stands for the major one. A prerelease promises nothing.
 */
export function lowestVersion(version: string, bump: Bump): string | undefined {
  const parsed = semver.parse(version)
  if (!parsed || bump === 'none') return parsed?.version
  if (parsed.prerelease.length > 0) return parsed.inc('prerelease').version
  if (parsed.major > 0) return parsed.inc(bump).version
  return parsed.inc(bump === 'major' && parsed.minor > 0 ? 'minor' : 'patch').version
}

/** Nothing where either is not a version number. */
export function checkVersion(from: string, to: string, bump: Bump): VersionCheck | undefined {
  const needed = lowestVersion(from, bump)
  const parsed = semver.parse(to)
  if (!needed || !parsed) return undefined
  // 2.0.0-beta.1 is the way to 2.0.0, though it sorts before it.
  const release = `${parsed.major}.${parsed.minor}.${parsed.patch}`
  const passes = bump === 'none' ? semver.gte(to, from) : semver.gt(to, from) && semver.gte(release, needed)
  const message = passes
    ? `Version ${to} is enough for the changes since ${from}.`
    : `Version ${to} is too low: the changes since ${from} need ${needed} or later.`
  return { passes, needed, message }
}
