import { expect, test } from 'vitest'
import { patchWorkflow, formatStepLines } from '../../src/cli/init/patch.ts'

const PLAN = { id: 'a', first: 0, last: 0, capture: { uses: 'S' }, gate: { uses: 'G' } }
const WRITE = { permissions: { contents: 'read', checks: 'write' } }

/** The lines of a job, where `+` marks one that is added and `-` one that goes. */
test.each([
  ['steps:|+- uses: S|- run: a|+- uses: G|', {}],
  ['steps:|+  - uses: S|  # About a|  # and more|  - run: a|+  - uses: G|  # About b|  - run: b|', {}],
  ['steps:|- run: a|  # Still a|+- uses: S|- run: b|+- uses: G|', { first: 1, last: 1 }],
  ['steps:|+- uses: S|+|- run: a|+|+- uses: G|- run: b|  |- run: c|', {}],
  ['steps:||+- uses: S|- run: a||  name: a|+- uses: G|- run: b|', {}],
  ['steps:|+- uses: S|- with:|    list:|    - a|    - b|    - c # Last|+- uses: G|  # Trailing|', {}],
  ['steps:|+- uses: S|- with: { a: [b,|    c]|   }|+- uses: G|', {}],
  ['steps:|+- uses: S|- list: [a,|    b|   ]|+- uses: G|', {}],
  ['steps:|+- uses: S|- # a - b|  run: >|    a|+- uses: G|||name: b|', {}],
  ['steps:|+- uses: S|- run: a', { gate: undefined }],
  [
    'name: a|+permissions:|+  contents: read|+  checks: write|# Steps|steps:|+- uses: S|- run: a|+- uses: G|',
    WRITE,
  ],
  ...['read-all', '{ checks: read }'].map((old) => [
    `-permissions: ${old}|+permissions: { contents: read, checks: write }|steps:|+- uses: S|- run: a|+- uses: G|`,
    WRITE,
  ]),
  [
    'steps:|+- uses: S|- run: a|+- uses: G|permissions:|  contents: "read"|-  checks: none|+  checks: write',
    WRITE,
  ],
])('%s', (marked, plan) => {
  const side = (dropped) => {
    const lines = marked.split('|').filter((line) => !dropped.test(line))
    return `jobs:\n a:\n${lines.map((line) => line.replace(/^(?:\+|-(?=p| {2}))/, '').replace(/./, '  $&')).join('\n')}`
  }
  expect(patchWorkflow(side(/^\+/), { ...PLAN, ...plan })).toBe(side(/^-(?:p| {2})/))
})

test.each([
  ['jobs:\n a:\n  steps:\n  - run: a', 'jobs:\n a:\n  steps:\n  - uses: S\n  - run: a\n  - uses: G\n'],
  ['jobs:\n a: { steps: [{ run: a }] }\n', undefined],
  ['jobs:\n b: &b\n  steps:\n  - run: a\n a: *b\n', undefined],
  ['jobs:\n a:\n  steps:\n  - run: |+\n     a\n\n\n', undefined],
])('%j becomes %j', (text, expected) => {
  expect(patchWorkflow(text, PLAN)).toBe(expected)
})

test('an input is a number only if all of it is, and is never wrapped', () => {
  const long = 'word '.repeat(30).trim()
  expect(formatStepLines({ with: { a: '12', b: '1x', c: 'x1', d: long } })).toEqual([
    '- with:',
    '    a: 12',
    '    b: 1x',
    '    c: x1',
    `    d: ${long}`,
  ])
})
