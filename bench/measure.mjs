import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'

const SAMPLE_MS = 10

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

function linuxTreeBytes(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    )
    return children.reduce((sum, child) => sum + linuxTreeBytes(child), own)
  } catch {
    // It ended between two reads.
    return 0
  }
}

function psTreeBytes(root) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number))
  const below = (parent) =>
    rows.filter((row) => row[1] === parent).reduce((sum, [pid, , rss]) => sum + rss + below(pid), 0)
  return ((rows.find(([pid]) => pid === root)?.[2] ?? 0) + below(root)) * 1024
}

const treeBytes = process.platform === 'linux' ? linuxTreeBytes : psTreeBytes

async function run({ args, cwd, before, expect }, whileRunning) {
  before?.()
  const started = performance.now()
  const child = spawn(process.execPath, args, { cwd })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      output += chunk
    })
  const sampling = whileRunning && setInterval(whileRunning, SAMPLE_MS, child.pid)
  const [status] = await once(child, 'close')
  const milliseconds = performance.now() - started
  clearInterval(sampling)
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}:\n${output.slice(-2000)}`)
  expect?.(output)
  return milliseconds
}

/** The most resident memory that the process and its children held at one time, in MB. */
async function peakMemory(command) {
  let peak = 0
  await run(command, (pid) => {
    peak = Math.max(peak, treeBytes(pid))
  })
  return peak / 1e6
}

/**
 * Gives the median time and the peak memory of each command. Sampling memory takes CPU, so it has a run of its own,
 * which also warms the disk cache. Then the commands take turns, so that a busy moment of the machine affects them all.
 */
export async function compare(commands, runs) {
  const entries = Object.entries(commands).map(([name, command]) => ({ name, command, times: [], megabytes: 0 }))
  for (const entry of entries) entry.megabytes = await peakMemory(entry.command)
  for (let round = 0; round < runs; round++) {
    for (const { command, times } of entries) if (round < (command.maxRuns ?? runs)) times.push(await run(command))
  }
  return Object.fromEntries(entries.map(({ name, times, megabytes }) => [name, { ms: median(times), megabytes }]))
}
