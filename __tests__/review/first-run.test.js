import { expect, test } from 'vitest'
import { changeWith, NO_CHANGE, reviewOf } from '../support/change.js'
import { APP, Project } from '../support/project.js'
import { bug, report } from '../support/xml.js'

const EDIT = changeWith({ [APP]: '@@ -10 +10 @@\n-a\n+// line 10' })
const many = (count) => Array.from({ length: count }, (_, index) => index + 20)

test.each([
  ['mostly on untouched lines', [10, 20, 30], {}, EDIT, true],
  ['only half on those', [10, 20], {}, EDIT, false],
  ['on those, with a baseline', [20], { baseline: 'known.xml' }, EDIT, false],
  ['that are allowed', [20], { 'max-bugs': 1 }, EDIT, false],
  ['that do not block', [20], { 'fail-rank': 1 }, EDIT, false],
  ['that are suppressed', [20], { 'exclude-filter': '<Bug code="NP"/>' }, EDIT, false],
  ['many, with no diff', many(51), {}, NO_CHANGE, true],
  ['fewer', many(50), {}, NO_CHANGE, false],
  ['many, where only changed lines count', many(51), { scope: 'changed-lines' }, NO_CHANGE, false],
])('bugs %s are taken for old ones or not', async (_, lines, inputs, change, expected) => {
  const project = Project.withBugs(
    lines.map((line) => bug({ line, method: `m${line}` })),
    { 'known.xml': report([]) },
  )
  expect((await reviewOf(project, inputs, change)).isMostlyOld).toBe(expected)
})
