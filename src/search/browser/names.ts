import { type NameTable, unpackNames } from './name-table.ts'
import { type Candidate, candidatesOf } from './rank.ts'

export function loadNames(url: URL): Promise<Candidate[]> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { nameTable?: NameTable } = document.createElement('script')
    script.src = url.href
    script.onload = script.onerror = () => {
      script.remove()
      if (script.nameTable) resolve(candidatesOf(unpackNames(script.nameTable)))
      else reject(new Error(`${url} did not load.`))
    }
    document.head.append(script)
  })
}
