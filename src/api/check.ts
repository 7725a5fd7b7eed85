import { check as runRules } from '../check/index.ts'
import { withMinCoverage } from '../check/min-coverage.ts'
import type { CheckResult } from '../model/check.ts'
import { analyze } from '../pipeline/analyze.ts'
import { type OpenLog, openProject, type Project } from './project.ts'
import type { ProjectOptions } from './types.ts'

/** `root` is the source folder, which the files of the diagnostics are relative to. */
export async function check(
  request: ProjectOptions,
  openLog?: OpenLog,
): Promise<Project & { result: CheckResult; root: string }> {
  const project = await openProject(request, openLog)
  const { options } = project
  const { reading, evaluation, outline, found } = await analyze(options)
  const result = withMinCoverage(runRules(reading, evaluation, options, outline, found), options.check.minCoverage)
  return { ...project, result, root: reading.root }
}
