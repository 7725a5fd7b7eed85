#!/usr/bin/env node
import module from 'node:module'

// Node 22 has it. It serves only the modules that load after it, hence the dynamic import.
;(module as { enableCompileCache?(): void }).enableCompileCache?.()

// A reader that has had enough, such as `head`, is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  process.stderr.write(`error: The output cannot be written: ${error.message}\n`)
  process.exit(1)
})

import('./dispatch.ts').then(async ({ dispatch }) => {
  // Not process.exit(), which would cut off what a pipe has yet to take.
  process.exitCode = await dispatch(process.argv.slice(2))
})
