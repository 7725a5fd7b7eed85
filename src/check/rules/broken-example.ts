import { canonicalName } from '../../model/names.ts'
import type { Finding } from '../rule.ts'
import { lineAt, type Sample, samplesOf } from '../samples.ts'
import type { Subject } from '../subject.ts'

const LOAD = /^[ \t]*@(?:use|forward|import)\s+["'](?!sass:)([^"']+)/gm

/** Only Sass can tell, so `evaluate` finds these. As a rule they get a level and can be silenced. */
export function* brokenExample(subject: Subject): Iterable<Finding> {
  const samples = samplesOf(subject)
  for (const { code, severity, remedy = '', file, line = 1, ...rest } of subject.evaluation.library.diagnostics) {
    if (code !== 'broken-example' || file === undefined) continue
    const sample = samples.find((one) => one.file === file && one.line <= line && line <= lineAt(one, Infinity))
    const doubtful =
      sample?.item &&
      ((/Can't find stylesheet/.test(rest.message) && loadsReadersFile(sample, subject)) ||
        (/Undefined variable/.test(rest.message) && repeatsSignature(sample)))
    yield { ...rest, remedy, file, line, doubtful }
  }
}

/** Beside the library, it loads a file that the reader is to write. */
function loadsReadersFile({ code }: Sample, { reading }: Subject): boolean {
  const urls = [...code.matchAll(LOAD)].map(([, url = '']) => url)
  const isLibrarys = (url: string): boolean =>
    url.includes(reading.package.name ?? '/') || reading.files.some(({ reach }) => reach.url === url)
  return urls.some(isLibrarys) && !urls.every(isLibrarys)
}

/** `shade($color)` shows the form of a call, with the names of parameters, or their words, standing in for values. */
function repeatsSignature({ code, item }: Sample): boolean {
  const params = item?.params?.map(({ name }) => canonicalName(name)) ?? []
  const variables = code.match(/(?<=\$)[\p{L}\p{N}_-]+/gu) ?? []
  return (
    variables.length > 0 &&
    variables.every((name) => params.some((param) => `-${param}-`.includes(`-${canonicalName(name)}-`)))
  )
}
