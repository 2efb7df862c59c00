import { expect, onTestFinished, test } from 'vitest'
import { afterCapture } from '../support/build-results.js'
import { APP, Project, SOURCE } from '../support/project.js'
import { bug, filter } from '../support/xml.js'

const RULE = '<Match><Bug code="NP"/></Match>'
const { now } = Date

function setClock(time = '2020-03-01T23:59:59Z') {
  Date.now = () => Date.parse(time)
  onTestFinished(() => (Date.now = now))
}

function withRule(...lines) {
  setClock()
  return Project.withBugs([bug()], { 'spotbugs-exclude.xml': filter(...lines) })
}

test.each([
  ['expires 2020-03-01', 0],
  ['expires 2020-02-29', 1],
  ['EXPIRES: 2020-02-29.', 1],
  ['(Expires:2020-03-02)', 0],
  ['expires\n   2020-02-29', 1],
  ['expires 2021-02-29', 1],
  ['expires 01.03.2027', 1],
  ['expires 2027-03-011', 1],
  ['expires 2027-03-01, was: expires 2019-01-01', 1],
  ['The token expires 30 seconds later', 0],
  ['Since 2019-01-01', 0],
])('a rule that says "%s" gives expired: %i, and hides its bug either way', async (text, expired) => {
  const { code, counts } = await withRule(`<!-- Old. ${text} -->`, RULE).json('--if-expired', 'error')
  expect([code, counts.expired, counts.suppressed]).toEqual([expired, expired, 1])
})

test('the date may be in a second comment, inside the rule', async () => {
  const project = withRule(
    '<!-- Old -->',
    '<Match>',
    '<!-- expires 2020-01-01 -->',
    '<Bug code="NP"/></Match>',
  )
  expect((await project.json()).counts.expired).toBe(1)
})

test.each([
  ['warn', 'success', ['warning']],
  ['error', 'failure', ['failure']],
  ['ignore', 'success', []],
])('if-expired: %s gives %s', async (mode, conclusion, levels) => {
  const { check, summary } = await withRule('<!-- Legacy, expires 2020-01-01 -->', RULE).action(
    { 'if-expired': mode },
    { main: SOURCE },
  )
  expect([check.conclusion, check.annotations.map((each) => each.annotation_level)]).toEqual([
    conclusion,
    levels,
  ])
  expect(/1 expired suppression[^]*Legacy[^]*App.java:10/.test(summary)).toBe(mode !== 'ignore')
})

test.each([
  ['2020-03-31', true],
  ['2020-04-01', false],
])('the summary lists a rule that expires on %s: %s', async (date, isListed) => {
  const { summary } = await withRule(`<!-- Legacy, expires ${date} -->`, RULE).action({}, { main: SOURCE })
  expect(summary.includes('1 suppression to expire within 30 days')).toBe(isListed)
})

test('an annotation expires with or without capture, even if the date is all that it says', async () => {
  setClock()
  const createProject = (date) =>
    Project.withBugs([], {
      [APP]: `package com.acme;\nclass App {\n  @SuppressFBWarnings(value = "NP", justification = "expires " + "${date}")\n  void run() { go(); }\n}\n`,
    })
  expect((await createProject('2020-03-01').json()).counts.expired).toBe(0)
  expect((await createProject('2020-01-01').json()).stdout).toContain(
    'App.java:3: warning: This annotation expired',
  )
  const captured = afterCapture(createProject('2020-01-01'), { bugs: [[bug({ line: 4 }), 'annotation']] })
  expect((await captured.json()).stdout).toMatch(
    /annotation expired.*\n.*NP_NULL_ON_SOME_PATH at .*App.java:4/,
  )
})

test('suppress --expires writes a date that the gate reads', async () => {
  const project = withRule()
  const suppress = (date) => project.cli('suppress', 'App.java:10', '--reason', 'Later', '--expires', date)
  for (const date of ['2020-02-30', '2020-01-01', 'soon']) expect((await suppress(date)).code).toBe(2)
  expect((await suppress('2020-03-05')).code).toBe(0)
  expect((await project.json()).counts).toMatchObject({ suppressed: 1, expired: 0 })
  setClock('2020-03-06T00:00:00Z')
  expect((await project.json()).counts).toMatchObject({ suppressed: 1, expired: 1 })
})
