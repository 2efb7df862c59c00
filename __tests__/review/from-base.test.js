import { describe, expect, test } from 'vitest'
import { createLocalChange } from '../../src/change/change.ts'
import { baseWith, changeWith, NO_CHANGE, reviewOf } from '../support/change.js'
import { matching } from '../support/matching.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const [NULL, EXIT] = [bug({ instanceHash: 'a' }), bug({ type: 'DM_EXIT', line: 20, instanceHash: 'b' })]
const [NP, DM] = ['NP', 'Dm'].map((code) => filter(`<Bug code="${code}"/>`))
const EDITED = '@@ -1 +1 @@\n-a\n+b'
const reading = (read) => ({ ...baseWith({ 'known.xml': EDITED }), branch: { start: read, tip: read } })
const against = (...bases) => ({ ...createLocalChange(), bases })
const unreadable = against(reading(() => Promise.reject(new Error('no'))))
const typesOf = (bugs) => bugs.map(({ bug: { type } }) => type.slice(0, 2)).join()

describe('with filter-from: base, a fail-filter that says NP here blocks', () => {
  const having = (content) => baseWith({}, { before: { 'gate.xml': content } })
  const checkChange = (change, inputs) =>
    reviewOf(
      Project.withBugs([NULL, EXIT], { 'gate.xml': NP }),
      { 'fail-filter': 'gate.xml', 'filter-from': 'base', ...inputs },
      change,
    )

  test.each([
    ['what the base says', against(having(DM)), 'DM'],
    ['what any base says', against(having(DM), having(NP)), 'NP,DM'],
    ['that has a branch', against(baseWith({}), having(DM)), 'DM'],
    ['that, with no base', NO_CHANGE, 'NP'],
    ['or from outside the repository', against(reading(async () => 'outside')), 'NP'],
    ['or from the workspace', against(having(DM)), 'NP', undefined, { 'filter-from': 'workspace' }],
    ['or inline', against(having(DM)), 'NP', undefined, { 'fail-filter': NP }],
    [
      'all, where the base lacks it',
      against(having(undefined)),
      'NP,DM',
      /gate.xml cannot be used \(it does not exist\)/,
    ],
    [
      'or has a mistake in it',
      against(having(filter('<Bug category="SECURTY"/>'))),
      'NP,DM',
      /cannot be used \(.*SECURITY/,
    ],
    [
      'what it said under its old name',
      changeWith({ 'gate.xml': { previousPath: 'old.xml', edits: [] } }, { before: { 'old.xml': DM } }),
      'DM',
    ],
  ])('%s', async (_, change, expected, warning, inputs) => {
    const { survivors, said } = await checkChange(change, inputs)
    expect([typesOf(survivors.filter(({ blocking }) => blocking)), said.warn]).toEqual([
      expected,
      matching(warning),
    ])
  })

  test('nothing, but fails, where the base cannot be read', async () => {
    await expect(checkChange(unreadable)).rejects.toThrow(/fail-filter could not be read/)
  })
})

test.each([
  ['<Match disabled="true"><Bug code="EI"/></Match><Match><Bug code="NP"/></Match>', undefined],
  ['<Match><Bug code="NP" pattern="NP_ALWAYS_NULL"/></Match>', /^fail-filter:1: /],
])('the fail-filter %s may be used', async (rules, warning) => {
  const { counts, said } = await reviewOf(Project.withBugs([NULL, EXIT]), { 'fail-filter': rules })
  expect([counts.blocking, said.warn]).toEqual([1, matching(warning)])
})

test.each([
  ['<Match disabled="true"><Bug code="EI"/></Match>', /^fail-filter: .*no enabled rule/],
  ['<Mach><Bug code="EI"/></Mach>', /^fail-filter:1: .*<Match>/],
  ['<Match><Bug code="EI"/><Or/></Match>', /^fail-filter:1: .*<Or>/],
])('the fail-filter %s may not', async (rules, error) => {
  await expect(reviewOf(Project.withBugs([]), { 'fail-filter': rules })).rejects.toThrow(error)
})

describe('a baseline that has both bugs here', () => {
  const having = (...bugs) => baseWith({ 'known.xml': EDITED }, { before: { 'known.xml': report(bugs) } })
  const checkChange = (change, from) =>
    reviewOf(
      Project.withBugs([NULL, EXIT], { 'known.xml': report([NULL, EXIT]) }),
      { baseline: 'known.xml', 'baseline-from': from },
      change,
    )

  test.each([
    ['base', against(having(NULL)), 'DM', 'DM', 0],
    ['workspace', against(having(NULL)), '', 'DM', 0],
    ['base', against(having(NULL), having(NULL, EXIT), baseWith({})), 'DM', 'DM', 0],
    ['base', against(having(NULL, EXIT), having(EXIT)), 'NP', 'NP', 0],
    ['base', against(having(NULL, EXIT, bug({ type: 'DM_GC' }))), '', '', 1],
    ['workspace', against(having(NULL, EXIT, bug({ type: 'DM_GC' }))), '', '', 0],
    ['base', NO_CHANGE, '', '', 0],
    ['workspace', NO_CHANGE, '', '', 0],
    ['workspace', unreadable, '', '', 0],
  ])('with baseline-from: %s, %#', async (from, change, left, newly, fixed) => {
    const result = await checkChange(change, from)
    expect([
      typesOf(result.survivors),
      typesOf(result.newlyBaselined),
      result.counts.fixed,
      result.unproven,
    ]).toEqual([left, newly, fixed, []])
    expect(result.said.info.join().includes('no base branch to take a baseline')).toBe(
      from === 'base' && change === NO_CHANGE,
    )
  })

  test('fails the run where it gates and the base cannot be read', async () => {
    await expect(checkChange(unreadable, 'base')).rejects.toThrow(/baselines could not be read/)
  })
})

test('an entry whose bug is suppressed is not fixed, and one whose code was not analysed says so', async () => {
  const other = bug({ className: 'com.acme.Other' })
  const project = Project.withBugs([NULL], {
    'known.xml': report([NULL, EXIT, other]),
    'web/src/main/java/com/acme/Other.java': 'package com.acme;',
  })
  const { fixed, unproven, counts } = await reviewOf(project, { baseline: 'known.xml', 'exclude-filter': NP })
  expect([typesOf(fixed), unproven, counts.suppressed]).toEqual([
    'DM',
    matching(/Other.java exists and was not analysed/),
    1,
  ])
})

test.each([
  ['known.xml', 0],
  ['web/known.xml', 1],
])(
  'an entry of %s covers the bug of a like class in another module unless it lies in its own',
  async (name, left) => {
    const project = new Project({
      ...Object.fromEntries(['core', 'web'].map((module) => [`${module}/${APP}`, java()])),
      [`core/${REPORT}`]: report([NULL]),
      [`web/${REPORT}`]: report([]),
      [name]: report([NULL], { sourceDirs: ['web/src/main/java'] }),
    })
    expect((await reviewOf(project, { baseline: name })).counts.surviving).toBe(left)
  },
)

test('two baselines that have the same bug allow it once', async () => {
  const project = Project.withBugs([NULL, bug({ instanceHash: 'a', line: 30 })], {
    'a.xml': report([NULL]),
    'b.xml': report([NULL]),
  })
  expect((await reviewOf(project, { baseline: 'a.xml\nb.xml' })).counts).toMatchObject({
    baselined: 1,
    surviving: 1,
  })
})
