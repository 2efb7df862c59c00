import { expect, test } from 'vitest'
import { hashLines } from '../../src/render/line-hash.ts'
import { afterCapture } from '../support/build-results.js'
import { APP, Project } from '../support/project.js'
import { bug, filter } from '../support/xml.js'

const SOURCE = `package com.acme;
class App {
  @SuppressFBWarnings(value = "NP", justification = "Never null")
  void run() {
    go();
  }
}
`

async function resultsWith(...args) {
  const files = {
    [APP]: SOURCE,
    'known.xml': filter('<!-- A tool may exit -->', '<Match><Bug pattern="DM_EXIT"/></Match>'),
  }
  const bugs = [
    [bug({ type: 'DM_GC', line: 5 })],
    [bug({ type: 'DM_EXIT', line: 5 }), 'exclude'],
    [bug({ line: 5 }), 'annotation'],
  ]
  const project = afterCapture(new Project(files), { bugs, filters: { 'known.xml': 'exclude' } })
  return JSON.parse((await project.cli('--output-sarif', '-', ...args)).stdout).runs[0].results
}

test('SARIF holds hidden bugs, with their justification, only when asked to', async () => {
  const summarise = ({ ruleId, suppressions }) => [ruleId, suppressions]
  expect((await resultsWith()).map(summarise)).toEqual([['DM_GC', undefined]])
  expect((await resultsWith('--sarif-suppressed')).map(summarise)).toEqual([
    ['DM_GC', []],
    ['DM_EXIT', [{ kind: 'external', justification: 'A tool may exit' }]],
    ['NP_NULL_ON_SOME_PATH', [{ kind: 'inSource', justification: 'Never null' }]],
  ])
})

test("a result has its line's hash", async () => {
  const [{ partialFingerprints }] = await resultsWith()
  expect(partialFingerprints.primaryLocationLineHash).toBe(hashLines(SOURCE)(5))
})

test("the line hash is the one that GitHub's upload action computes", () => {
  expect(hashLines('')(1)).toBe('c129715d7a2bc9a3:1')
  expect([1, 2, 3, 4].map(hashLines(' a\nb\n  \t\tc\n d'))).toEqual([
    '271789c17abda88f:1',
    '54703d4cd895b18:1',
    '180aee12dab6264:1',
    'a23a3dc5e078b07b:1',
  ])
})

test('the line hash ignores line ends and lines above, and numbers equal lines', () => {
  expect(hashLines(`// Licence\r\n${SOURCE.replaceAll('\n', '\r\n')}`)(6)).toBe(hashLines(SOURCE)(5))
  const [first, second] = [1, 2].map(hashLines('go();\n'.repeat(40)))
  expect(second).toBe(first.replace(':1', ':2'))
})
