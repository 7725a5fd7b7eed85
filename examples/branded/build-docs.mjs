import { build, readLibrary } from 'sassfolio'

const [{ ok, out, diagnostics }, library] = await Promise.all([build({ out: 'public' }), readLibrary()])

for (const { file, line, message } of diagnostics) console.error(`${file}:${line}: ${message}`)
console.log(`Documented ${library.items.length} members in ${out}`)
process.exitCode = ok ? 0 : 1
