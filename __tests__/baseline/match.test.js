import { expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const called = (name) => `<Method classname="x.Y" name="${name}" signature="()V" role="METHOD_CALLED"/>`

test.each([
  ['ignores lines', [{ line: 10 }], [{ line: 90 }], 'B', 0],
  [
    'matches by hash',
    [{ instanceHash: 'a', method: 'x' }],
    [
      { instanceHash: 'b', method: 'x' },
      { instanceHash: 'a', method: 'y' },
    ],
    'sB',
    0,
  ],
  ['works without a hash in the baseline', [{}], [{ instanceHash: 'a' }], 'B', 0],
  ['works without a hash in the report', [{ instanceHash: 'a' }], [{}], 'B', 0],
  [
    'tells bugs apart by all that they mention',
    [{ more: called('a') }],
    [{ more: called('b') }, { signature: '(I)V', more: called('a') }],
    'ss',
    1,
  ],
  [
    'covers one bug with each entry, the nearest',
    [{ line: 30 }],
    [{ line: 10 }, { line: 32 }, { line: 50 }],
    'sBs',
    0,
  ],
  [
    'pairs several entries at the least distance',
    [{ line: 10 }, { line: 20 }],
    [{ line: 16 }, { line: 26 }, { line: 40 }],
    'BBs',
    0,
  ],
  [
    'measures from a method that moved',
    [{ line: 18, methodLines: [10, 20] }],
    [
      { line: 41, methodLines: [40, 51] },
      { line: 49, methodLines: [40, 51] },
    ],
    'sB',
    0,
  ],
  [
    'counts leftover entries as fixed',
    [{ line: 10 }, { line: 20 }, { method: 'gone' }, { last: 1 }],
    [{ line: 20 }],
    'B',
    2,
  ],
])('a baseline %s', async (_, entries, bugs, statuses, fixed) => {
  const result = await Project.withBugs(bugs.map(bug), { 'known.xml': report(entries.map(bug)) }).json(
    '--baseline',
    'known.xml',
  )
  expect(result.bugs.map(({ status }) => (status === 'baselined' ? 'B' : 's')).join('')).toBe(statuses)
  expect([result.counts.fixed, result.fixed.length]).toEqual([fixed, fixed])
})

test('an entry whose bug is now suppressed is not fixed', async () => {
  const project = Project.withBugs([bug()], {
    'known.xml': report([bug()]),
    'spotbugs-exclude.xml': filter('<Bug code="NP"/>'),
  })
  expect((await project.action({ baseline: 'known.xml' })).outputs).toMatchObject({
    suppressed: '1',
    baselined: '0',
    fixed: '0',
  })
})

test('an entry in two baseline files still covers one bug', async () => {
  const project = Project.withBugs([bug(), bug({ line: 11 })], {
    'known/a.xml': report([bug()]),
    'known/b.xml': report([bug()]),
  })
  const { code, outputs, places } = await project.action({ baseline: 'known/*.xml' })
  expect([code, outputs.baselined, places]).toEqual([1, '1', [`${APP}:11`]])
})

test("a module's entry covers its own bug, not the twin in another module", async () => {
  const module = (name) => ({ [`${name}/${APP}`]: java(), [`${name}/${REPORT}`]: report([bug()]) })
  const { bugs } = await new Project({ ...module('a'), ...module('b'), 'b/known.xml': report([bug()]) }).json(
    '--baseline',
    'b/known.xml',
  )
  expect(bugs.map(({ status }) => status)).toEqual(['surviving', 'baselined'])
})
