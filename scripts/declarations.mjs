import { mkdir, readFile, writeFile } from 'node:fs/promises'
import path from 'node:path'
import ts from 'typescript'

/** Writes the types of `entry`, a path in src/, and of only those files that they refer to. */
export async function writeDeclarations(entry) {
  const files = new Set([entry])
  for (const fileName of files) {
    const source = await readFile(path.join('src', fileName), 'utf8')
    const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName, reportDiagnostics: true })
    if (diagnostics.length > 0) {
      throw new Error(`src/${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`)
    }
    for (const imported of ts.preProcessFile(outputText).importedFiles) {
      if (imported.fileName.startsWith('.')) files.add(path.join(path.dirname(fileName), imported.fileName))
    }
    const target = path.join('dist/types', fileName.replace(/\.ts$/, '.d.ts'))
    await mkdir(path.dirname(target), { recursive: true })
    await writeFile(target, outputText.replace(/(from '\.[^']*)\.ts'/g, "$1.js'"))
  }
}
