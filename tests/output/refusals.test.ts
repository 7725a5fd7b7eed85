import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { explainDiskError } from '../../src/output/disk-errors.ts'
import { retryWhileBusy } from '../../src/output/retry.ts'

const failure = (code, syscall, paths) => Object.assign(new Error(code), { code, syscall, ...paths })

function refusing(code, times) {
  return vi.fn(() => {
    if (times-- > 0) throw failure(code, 'rename')
  })
}

afterEach(() => vi.restoreAllMocks())

test('on Windows, a file that is busy for a moment is tried again', () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  const rename = refusing('EPERM', 2)
  retryWhileBusy(rename)
  expect(rename).toHaveBeenCalledTimes(3)
  expect(() => retryWhileBusy(refusing('ENOSPC', 1))).toThrow('ENOSPC')
  expect(() => retryWhileBusy(refusing('EBUSY', Infinity))).toThrow('EBUSY')
})

test('elsewhere, a refusal is final', () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux')
  expect(() => retryWhileBusy(refusing('EPERM', 1))).toThrow('EPERM')
})

const site = path.resolve('site')
const inSite = (name) => path.join(site, name)

test.each([
  [failure('EACCES', 'rename', { path: inSite('.staging/1'), dest: inSite('blocks/tabs.html') }), inSite('blocks')],
  [failure('EACCES', 'unlink', { path: inSite('blocks/tabs.html') }), inSite('blocks')],
  [failure('EACCES', 'scandir', { path: inSite('blocks') }), inSite('blocks')],
  [failure('EACCES', 'mkdir', { path: site }), site],
  [failure('ENOSPC', 'open', { path: inSite('.staging/1') }), site],
])('the message names the folder that refused (%#)', (error, folder) => {
  expect(explainDiskError(error, site).message).toContain(`Cannot write to ${folder}: `)
})
