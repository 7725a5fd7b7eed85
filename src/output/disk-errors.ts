import { UserError } from '../support/user-error.ts'

const NO_SPACE = 'Free some space and try again.'
const NO_PERMISSION = 'Check its permissions, or choose another folder.'

const CAUSES: Partial<Record<string, [cause: string, remedy: string]>> = {
  ENOSPC: ['the disk is full', NO_SPACE],
  EDQUOT: ['the disk quota is used up', NO_SPACE],
  EFBIG: ['a file is larger than the system allows', 'Raise the limit on file size and try again.'],
  EACCES: ['permission was denied', NO_PERMISSION],
  EPERM: ['permission was denied', NO_PERMISSION],
  EROFS: ['the disk is read-only', 'Choose another folder.'],
  ENOTDIR: ['a part of its path is a file', 'Choose another folder.'],
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** A failed system call as a message for the user. Any other error passes through. */
export function explainDiskError(error: unknown, folder: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error
  const [cause, remedy] = CAUSES[errorCode(error) ?? ''] ?? [error.message, 'Fix that and try again.']
  return new UserError({ code: 'cannot-write', message: `Cannot write to ${folder}: ${cause}.`, remedy })
}
