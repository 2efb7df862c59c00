import { expect, test } from 'vitest'
import { explainFailure } from '../../src/util/errors.ts'
import { APP, Project, REPORT } from '../support/project.js'
import { bug } from '../support/xml.js'

const CHOICES = new RegExp(`has the report ${REPORT}, because[^]*The source of com.acme.App is ${APP}`)

test.each([true, false])('--verbose: %s', async (isOn) => {
  const { stderr } = await Project.withBugs([bug()]).cli(...(isOn ? ['--verbose'] : []))
  expect(CHOICES.test(stderr)).toBe(isOn)
})

test.each(['1', ''])(
  'RUNNER_DEBUG="%s" decides whether the action logs its choices and its API calls',
  async (value) => {
    const { stdout } = await Project.withBugs([bug()]).action({}, { env: { RUNNER_DEBUG: value } })
    const hasCall = /^::debug::POST http.*\/repos\/acme\/shop\/check-runs$/m.test(stdout)
    expect([CHOICES.test(stdout), hasCall, stdout.includes('test-token')]).toEqual([
      value === '1',
      value === '1',
      false,
    ])
  },
)

test("an unexpected error's stack goes to the debug log, and not into the message", () => {
  const lines = []
  const message = explainFailure(new TypeError('Oops'), { debug: (line) => lines.push(line) })
  expect([message.includes('debug-log.test'), lines.join().includes('debug-log.test')]).toEqual([false, true])
})

test('a full disk is named as such', () => {
  expect(explainFailure(new Error('ENOSPC: no space left on device'), { debug() {} })).toMatch(
    /^A file could not be written.*disk is full/,
  )
})
