import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { onTestFinished } from 'vitest'

/** A list that gains each process that this thread starts, until the test ends. */
export function childProcesses() {
  const children = []
  const note = ({ process }) => children.push(process)
  subscribe('child_process', note)
  onTestFinished(() => unsubscribe('child_process', note))
  return children
}
