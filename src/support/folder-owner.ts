import { hostname } from 'node:os'
import { contentHash } from './hash.ts'

/** This machine and process, for the name of a folder that a killed run may leave behind. */
export function ownerName(): string {
  return `${machineName()}_${process.pid}`
}

/** Whether the process that a folder's name gives has ended. That of another machine cannot be asked. */
export function hasOwnerEnded(folderName: string): boolean {
  const [, machine, pid] = folderName.split('_')
  return machine === machineName() && !isRunning(Number(pid))
}

function machineName(): string {
  return contentHash(hostname()).slice(0, 8)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
