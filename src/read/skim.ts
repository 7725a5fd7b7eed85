import { emptyReading, type FileReading } from './file-reading.ts'
import type { LoadRule } from './syntax/loads.ts'

const LOAD = /^[ \t]*@(use|forward|import)\b\s*((?:[^;\n]*,[ \t]*\n)*[^;\n]*)/gm
const URL = /"([^"]*)"|'([^']*)'|^([^\s"',]+)/g

/** A guess at what a file loads, made without parsing it. Nothing that is documented may rest on it. */
export function skim(file: string, text: string): FileReading {
  const loads: LoadRule[] = []
  for (const [, keyword, rest = ''] of text.matchAll(LOAD)) {
    const rule = keyword as LoadRule['rule']
    for (const [, double, single, bare = ''] of rest.matchAll(URL)) {
      loads.push({ rule, url: double ?? single ?? bare, line: 0 })
      if (rule !== 'import') break
    }
  }
  return { ...emptyReading(file), loads }
}
