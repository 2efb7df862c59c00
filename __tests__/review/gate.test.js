import { expect, test } from 'vitest'
import { decideGate, isBlocking } from '../../src/review/gate.ts'
import { OptionReader, readOptions } from '../../src/review/options.ts'
import { reviewOf } from '../support/change.js'
import { APP, Project } from '../support/project.js'
import { bug, java } from '../support/xml.js'

const DEFAULTS = readOptions(new OptionReader(() => undefined)).gate
const CLEAN = { reports: 1, surviving: 0, blocking: 0, filterProblems: 0, unusedRules: 0, incomplete: 0 }

test.each([
  [{}, {}, 'success', []],
  [{ surviving: 1 }, {}, 'neutral', []],
  [{ surviving: 1, blocking: 1 }, {}, 'failure', ['bugs']],
  [{ surviving: 2, blocking: 2 }, { maxBugs: 2 }, 'neutral', []],
  [{ surviving: 3, blocking: 3 }, { maxBugs: 2 }, 'failure', ['bugs']],
  [{ surviving: 1, blocking: 1 }, { failOnViolation: false }, 'neutral', ['bugs']],
  [{ incomplete: 1 }, {}, 'neutral', []],
  [{ incomplete: 1 }, { ifIncomplete: 'ignore' }, 'success', []],
  [{ incomplete: 1 }, { ifIncomplete: 'error' }, 'failure', ['incomplete']],
  [{ incomplete: 1 }, { ifIncomplete: 'error', failOnViolation: false }, 'neutral', ['incomplete']],
  [{}, { ifIncomplete: 'error', filterProblems: 'error', unusedRules: 'error' }, 'success', []],
  [{ filterProblems: 1, unusedRules: 1 }, { unusedRules: 'warn' }, 'success', []],
  [{ filterProblems: 1 }, { filterProblems: 'error' }, 'failure', ['filter-problems']],
  [
    { filterProblems: 1 },
    { filterProblems: 'error', failOnViolation: false },
    'neutral',
    ['filter-problems'],
  ],
  [{ unusedRules: 1 }, { unusedRules: 'error' }, 'failure', ['unused-rules']],
  [{ reports: 0 }, { ifNoReports: 'warn' }, 'neutral', []],
  [{ reports: 0 }, { ifNoReports: 'ignore' }, 'success', []],
  [{}, { ifNoReports: 'warn' }, 'success', []],
])('%j with %j is %s', (tally, rules, conclusion, violations) => {
  expect(decideGate({ ...CLEAN, ...tally }, { ...DEFAULTS, ...rules })).toMatchObject({
    conclusion,
    violations,
  })
})

test.each([
  [{ priority: 2, rank: 9 }, 'medium', 9, true],
  [{ priority: 3, rank: 9 }, 'medium', 9, false],
  [{ priority: 2, rank: 10 }, 'medium', 9, false],
  [{ priority: 2, rank: 1 }, 'high', 20, false],
  [{ priority: 4, rank: 25 }, 'low', 20, true],
  [{}, 'high', 1, true],
])('%j at %s confidence and rank %i blocks: %s', (figures, failConfidence, failRank, blocks) => {
  expect(isBlocking(figures, { failConfidence, failRank })).toBe(blocks)
})

test('survivors come blocking first, then by rank, confidence, file and line', async () => {
  const inOrder = [
    { priority: 1, rank: null },
    { priority: null, rank: 5 },
    { priority: 1, rank: 5, className: 'com.acme.Lost' },
    { priority: 1, rank: 5, line: 9 },
    { priority: 1, rank: 5, line: 20 },
    { priority: 1, rank: 5, className: 'com.acme.Till', line: 2 },
    { priority: 2, rank: 5 },
    { priority: 1, rank: 8 },
    { priority: 3, rank: 1 },
  ]
  const project = Project.withBugs(inOrder.toReversed().map(bug), { [APP.replace('App', 'Till')]: java() })
  const { survivors } = await reviewOf(project, { 'fail-confidence': 'medium' })
  expect(survivors.map((survivor) => survivor.bug.index)).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0])
})
