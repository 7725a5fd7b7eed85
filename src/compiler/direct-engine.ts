import type { ChildProcess } from 'node:child_process'
import type { Engine, Request, Result } from './engine.ts'
import type { Note } from './job.ts'
import { NOTE, PROBES, REGISTER } from './probe-functions.ts'
import { Processes } from './processes.ts'
import { compilePacket, loadPacket, noteOf, packetReader, type Received, received, returnPacket } from './protocol.ts'

const { spawn } = process.getBuiltinModule('node:child_process')
const { dirname } = process.getBuiltinModule('node:path')

/**
 * Speaks to sass-embedded's compiler without the package's JavaScript, which takes longer to load than most libraries
 * take to compile. It has no values of its own to give to a custom function.
 */
export function directEngine([program = '', ...args]: string[]): Engine {
  const processes = new Processes()
  let child: ChildProcess | undefined
  let listener: (message: Received) => void = () => {}

  function start(): ChildProcess {
    // In its own folder, it outlives the removal of the current one.
    const started = spawn(program, [...args, '--embedded'], { cwd: dirname(program), windowsHide: true })
    const tell = (message: Received): void => (child === started ? listener(message) : undefined)
    const fail = (text: string): void => tell({ type: 'result', result: { error: { text } } })
    processes.add(started)
    started.stdout.on(
      'data',
      packetReader((packet) => tell(received(packet))),
    )
    started.once('error', ({ message }) => fail(message)).once('close', () => fail('Sass ended without an answer.'))
    return started
  }

  function running(): ChildProcess {
    if (!child || processes.isEmpty) child = start()
    return child
  }

  return {
    wake: running,
    stop: () => processes.stop(),
    compile(request) {
      const { stdin } = running()
      const answer = answerer(request)
      const compiling = new Promise<Result>((resolve) => {
        listener = (message) => {
          if (message.type === 'result') return resolve(message.result)
          const reply = answer(message)
          if (reply) stdin?.write(reply)
        }
      })
      stdin?.write(compilePacket(request, [REGISTER, PROBES, NOTE]))
      return processes.within(request.seconds, compiling)
    },
  }
}

function answerer({ logger, notes, findFile }: Request): (message: Received) => Uint8Array | undefined {
  const probes: Uint8Array[] = []
  return (event) => {
    if (event.type === 'debug') logger?.debug(event.message)
    if (event.type === 'warning') logger?.warn(event.message, event.deprecation)
    if (event.type === 'load') return loadPacket(event.id, findFile(event.url, event.fromImport, event.containingUrl))
    if (event.type !== 'call') return undefined
    const calls = (signature: string): boolean => signature.startsWith(`${event.name}(`)
    if (calls(PROBES)) return returnPacket(event.id, probes.splice(0))
    if (calls(REGISTER)) probes.push(event.argument)
    else notes.push(noteOf(event.argument) as Note[])
    return returnPacket(event.id)
  }
}
