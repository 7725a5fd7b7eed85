import path from 'node:path'
import { expect, test } from 'vitest'
import { terminalLog } from '../../src/pipeline/log.ts'

function printed(settings, isTTY, use) {
  let text = ''
  use(
    terminalLog(settings, {
      isTTY,
      hasColors: () => false,
      write: (chunk) => {
        text += chunk
      },
    }),
  )
  return text
}

const warning = { code: 'w', severity: 'warning', message: 'Odd.' }

test('a diagnostic gives its place, cause, frame and remedy, and no control character', () => {
  const diagnostic = {
    ...warning,
    message: 'Odd\x1b[2J.',
    file: 'a.scss',
    line: 3,
    column: 2,
    frame: '> 3 | a',
    remedy: 'Fix it.',
  }
  expect(printed({}, false, (log) => log.diagnostics([diagnostic], path.resolve('src')))).toBe(
    `${path.join('src', 'a.scss')}:3:2: warning: Odd\uFFFD[2J. [w]\n  > 3 | a\n  Fix it.\n`,
  )
})

test('progress shows on a terminal alone, and the next message takes its line', () => {
  const build = (log) => {
    log.progress('Reading')
    log.note('Done')
  }
  expect(printed({}, false, build)).toBe('Done\n')
  expect(printed({}, true, build)).toBe('\r\x1b[KReading…\r\x1b[KDone\n')
  expect(printed({ quiet: true }, true, build)).toBe('')
})

test('a quiet log prints a warning only where it fails the command', () => {
  expect(printed({ quiet: true }, false, (log) => log.diagnostics([warning]))).toBe('')
  expect(printed({ quiet: true, strict: true }, false, (log) => log.diagnostics([warning]))).toContain('Odd.')
})
