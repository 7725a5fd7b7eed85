import { execFile } from 'node:child_process'
import { UserError } from '../../support/user-error.ts'

export interface ProgramResult {
  ok: boolean
  stdout: Buffer
  stderr: string
}

/** Runs the user's own git or npm. It is an error only if the program is not there. */
export function runProgram(program: 'git' | 'npm', args: string[], cwd: string, input = ''): Promise<ProgramResult> {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = program === 'npm' && process.platform === 'win32'
  const quoted = shell ? args.map((each) => `"${each}"`) : args
  return new Promise((resolve, reject) => {
    const settings = { cwd, shell, encoding: 'buffer' as const, maxBuffer: Number.POSITIVE_INFINITY }
    const child = execFile(program, quoted, settings, (error, stdout, stderr) => {
      if (error?.code !== 'ENOENT') return resolve({ ok: !error, stdout, stderr: stderr.toString().trim() })
      const remedy = `Install it, or compare with a folder or a saved library.json.`
      reject(new UserError({ code: 'missing-program', message: `${program} is not on the PATH.`, remedy }))
    })
    // A program that ends without reading its input reports its own failure.
    child.stdin?.on('error', () => {}).end(input)
  })
}
