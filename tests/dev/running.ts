import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished, vi } from 'vitest'
import { cli } from '../helpers/cli.ts'
import { PATIENCE_MS } from '../helpers/patience.ts'

export const eventually = (condition) => vi.waitFor(condition, { timeout: PATIENCE_MS, interval: 15 })

/** Starts the built command, and stops it when the test ends. */
export function start(args, cwd, { node = [], ...spawnOptions } = {}) {
  const child = spawn(process.execPath, [...node, cli, ...args], { cwd, ...spawnOptions })
  const closed = once(child, 'close')
  let output = ''
  let taken = 0
  child.stderr.on('data', (chunk) => {
    output += chunk
  })
  onTestFinished(() => child.kill() && closed)

  /** Waits for the next match in what it prints. */
  const says = (pattern) =>
    eventually(() => {
      const match = pattern.exec(output.slice(taken))
      if (!match) throw new Error(`No ${pattern} in:\n${output.slice(taken)}`)
      taken += match.index + match[0].length
      return match[0]
    })
  return { child, closed, says }
}

export async function startDev(cwd, args = [], options = {}) {
  const running = start(['dev', 'src', '--port', '0', ...args], cwd, options)
  const url = await running.says(/http:\S+/)
  const text = async (page) => (await fetch(url + page)).text()
  const library = async () => JSON.parse(await text('library.json'))
  const item = async (name) => (await library()).items.find((each) => each.name === name)
  return { ...running, url, text, library, item }
}

function processes() {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,time='], { encoding: 'utf8' })
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
  return rows
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , time]) => ({ pid: +pid, parent: +parent, isBusy: /^[^.]*[1-9]/.test(time) }))
}

/** Those that have used a second of CPU, and so are past their start. */
export const busyChildrenOf = (owner) =>
  processes()
    .filter(({ parent, isBusy }) => parent === owner && isBusy)
    .map(({ pid }) => pid)
export const stillRunning = (pids) => processes().filter(({ pid }) => pids.includes(pid))
