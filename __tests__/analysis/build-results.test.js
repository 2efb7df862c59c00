import { utimesSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { wouldHaveFailed } from '../../src/analysis/read/deferred-failures.ts'
import { Job } from '../../src/hooks/job.ts'
import { readBuildResults } from '../../src/hooks/build-results.ts'
import { declared, pom } from '../support/builds.js'
import { afterBuilds, recordBuild } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { ANALYSIS_ERROR, bug, filter, java, report } from '../support/xml.js'

const [NP, DM] = ['NP', 'Dm'].map((code) => filter(`<Bug code="${code}"/>`))
const BUGS = [bug(), bug({ type: 'DM_EXIT' })]
const left = ({ bugs }) =>
  bugs.filter(({ status }) => status === 'surviving').map(({ type }) => type.slice(0, 2))
const shop = (files) =>
  Project.withBugs(BUGS, {
    'pom.xml': pom('top', declared({ excludeFilterFile: 'np.xml' })),
    'np.xml': NP,
    'dm.xml': DM,
    ...files,
  })

describe('the filters', () => {
  test.each([
    ['of the build files, with no hook', [], [], ['DM']],
    ['of the build result, over those', [{ files: [{ name: 'dm.xml' }] }], [], ['NP']],
    ['of the inputs, over both', [{ files: [{ name: 'dm.xml' }] }], ['--exclude-filter', 'np.xml'], ['DM']],
    ['none, where the build result has none', [{}], [], ['NP', 'DM']],
    ['an include filter', [{ files: [{ name: 'dm.xml', kind: 'include' }] }], [], ['DM']],
    ['a copy from a jar', [{ files: [{ name: 'packed.xml', content: DM }] }], [], ['NP']],
  ])('are %s', async (_, analyses, args, expected) => {
    const result = await afterBuilds(shop({ 'findbugs-exclude.xml': NP }), analyses).json(...args)
    expect([left(result), result.stderr.includes('No hook ran')]).toEqual([expected, analyses.length === 0])
  })

  test.each([
    ['has no exclude filter', [], ['DM']],
    ['has its own', [{ name: 'dm.xml' }], ['NP']],
  ])('include the file that suppress creates only where the build %s', async (_, files, expected) => {
    const project = afterBuilds(shop({ 'spotbugs-exclude.xml': NP }), [{ files }])
    expect(left(await project.json())).toEqual(expected)
  })

  test("a copy stands for the checkout's file of the same name and content", async () => {
    const named = async (content) => {
      const project = shop({ 'tools/src/main/resources/packed.xml': DM })
      return (await afterBuilds(project, [{ files: [{ name: 'packed.xml', content }] }]).json()).reports[0]
        .exclude
    }
    expect(await named(DM)).toEqual(['tools/src/main/resources/packed.xml'])
    expect(await named(NP)).toEqual([expect.stringContaining('target/findbugs-filter/')])
  })

  test('a report that no build result names is checked by the build files', async () => {
    const project = shop({ [`web/${REPORT}`]: report([bug({ className: 'a.Web' })]) })
    const { reports } = await afterBuilds(project, [{ module: 'web', files: [{ name: 'dm.xml' }] }]).json()
    expect(reports.map(({ exclude }) => exclude)).toEqual([['np.xml'], ['dm.xml']])
  })

  test.each([
    [
      'names another filter',
      { 'pom.xml': pom('top', declared({ excludeFilterFile: 'dm.xml' })) },
      'dm.xml',
      1,
    ],
    [
      'leaves the filter alone',
      { 'pom.xml': pom('top', { name: 'Shop', ...declared({ excludeFilterFile: 'np.xml' }) }) },
      'np.xml',
      0,
    ],
  ])('filter-from base holds when a change %s', async (_, files, name, count) => {
    const project = shop()
    project.commit({})
    const result = await afterBuilds(project.write(files), [{ files: [{ name }] }]).json(
      '--base',
      'main',
      '--filter-from',
      'base',
    )
    expect([left(result), result.counts['newly-suppressed']]).toEqual([['DM'], count])
  })
})

describe('an analysis', () => {
  test.each([
    [{ outcome: 'skipped' }, 'success'],
    [{ outcome: 'no-classes' }, 'success'],
    [{ outcome: 'planned' }, 'neutral', /planned and did not run/],
    [{ outcome: 'crashed', isHeldBack: false }, 'neutral', /wrote no report/],
    [{ outcome: 'crashed' }, 'failure', /would have failed the build/],
    [{ outcome: 'failed' }, 'failure', /failed/],
  ])('%j gives %s', async (web, conclusion, reason) => {
    const result = await afterBuilds(Project.withBugs([]), [{}, { module: 'web', ...web }]).json(
      '--fail-on-violation',
      'false',
    )
    expect([result.conclusion, result.incomplete]).toEqual([
      conclusion,
      reason ? [expect.stringMatching(reason)] : [],
    ])
  })

  test.each([
    ['gradle', 'failure'],
    ['maven', 'neutral'],
  ])('with an error gives under %s what the build would: %s', async (tool, conclusion) => {
    const project = new Project({ [REPORT]: report([], { after: ANALYSIS_ERROR }) })
    expect((await afterBuilds(project, { tool, analyses: [{ check: {} }] }).json()).conclusion).toBe(
      conclusion,
    )
  })

  test.each([
    ['\ufeff', 1],
    ['', 0],
  ])('whose lifted filter starts with %j, which SpotBugs may not load, exits %i', async (mark, code) => {
    const project = Project.withBugs([bug()], { 'np.xml': mark + NP })
    expect((await afterBuilds(project, [{ files: [{ name: 'np.xml' }] }]).cli()).code).toBe(code)
  })

  test.each([
    ['com.acme.App', 0],
    ['com.acme.*', 0],
    ['com.-', 0],
    ['com.*', 1],
    ['com.-,!com.acme.App', 1],
    ['!org.-', 0],
  ])('with onlyAnalyze %s has %i reasons to be incomplete', async (value, count) => {
    const project = afterBuilds(Project.withBugs([]), [{ extraArgs: ['-onlyAnalyze', value] }])
    expect((await project.json()).incomplete).toHaveLength(count)
  })

  test('that a later build ran is no longer missing', async () => {
    const [planned, ran] = [[{ outcome: 'planned' }], [{}]]
    expect((await afterBuilds(Project.withBugs([]), planned, ran).json()).conclusion).toBe('success')
    expect((await afterBuilds(Project.withBugs([]), ran, planned).json()).conclusion).toBe('neutral')
  })

  test('that a later build replaced is checked too, once, unless it found the same', async () => {
    const project = afterBuilds(shop(), [{}], [{}])
    expect((await project.json()).reports).toHaveLength(1)

    const replaced = afterBuilds(shop(), [{}])
    recordBuild(replaced.env.FINDBUGS_FILTER_JOB, replaced.write({ [REPORT]: report([]) }), [{}])
    expect([left(await replaced.json()), left(await replaced.json())]).toEqual([['NP', 'DM'], []])
  })

  test('that is up to date is whole, whatever the time stamp of its report', async () => {
    const project = Project.withBugs([], { [APP]: java() })
    utimesSync(project.path(REPORT), 1, 1)
    expect((await project.json()).conclusion).toBe('neutral')
    expect((await afterBuilds(project, [{ outcome: 'up-to-date' }]).json()).conclusion).toBe('success')
  })
})

test.each([
  ['no-classes', false],
  ['ran', true],
])('an analysis with a lifted filter and the outcome %s would have failed: %s', (outcome, expected) => {
  const analysis = { outcome, files: [{ name: 'dm.xml' }] }
  const { env } = afterBuilds(shop(), [analysis])
  const [recorded] = readBuildResults(new Job(env.FINDBUGS_FILTER_JOB)).analyses
  if (outcome !== 'ran') delete recorded.files[0].copy
  expect(wouldHaveFailed(recorded)).toBe(expected)
})

test('a build result of another format is an error', async () => {
  expect(await afterBuilds(shop(), { version: 2, analyses: [] }).cli()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('it has the format 2'),
  })
})
