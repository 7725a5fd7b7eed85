import path from 'node:path'
import { contains } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'

type DiskError = NodeJS.ErrnoException & { dest?: string }

/** These need permission for the folder that holds their path. Other calls need it for the path itself. */
const FOLDER_CALLS = ['rename', 'mkdir', 'unlink', 'rmdir', 'lstat']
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
  return new UserError({
    code: 'cannot-write',
    message: `Cannot write to ${culpritOf(error as DiskError, folder)}: ${cause}.`,
    remedy,
  })
}

/** The file or folder inside the site's that refused, or else the site's folder. */
function culpritOf({ code = '', syscall = '', dest, path: given }: DiskError, folder: string): string {
  const target = dest ?? given
  if (!target || !['EACCES', 'EPERM', 'EROFS'].includes(code)) return folder
  const culprit = FOLDER_CALLS.includes(syscall) ? path.dirname(target) : target
  return contains(folder, culprit) ? culprit : folder
}
