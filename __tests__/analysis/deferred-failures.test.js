import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { findUncheckedFailures, wouldHaveFailed } from '../../src/analysis/read/deferred-failures.ts'
import { Job } from '../../src/hooks/job.ts'
import { readBuildResults } from '../../src/hooks/build-results.ts'
import { reviewOf } from '../support/change.js'
import { afterBuilds, recordBuild } from '../support/build-results.js'
import { Project, REPORT } from '../support/project.js'
import { ANALYSIS_ERROR, bug, filter, report } from '../support/xml.js'

const FILES = {
  'np.xml': filter('<Bug code="NP"/>'),
  'dm.xml': filter('<Bug code="Dm"/>'),
  'main.xml': filter('<Source name="~.*/src/main/.*"/>'),
  'marked.xml': `\ufeff${filter('<Bug code="NP"/>')}`,
}
const readResultsOf = ({ env }) => readBuildResults(new Job(env.FINDBUGS_FILTER_JOB))
const built = (bugs, analysis, tool = 'gradle') =>
  afterBuilds(Project.withBugs(bugs, FILES), { tool, analyses: [analysis] })
const lifted = (name, more) => ({ files: [{ name, ...more }] })

describe('the build would have failed', () => {
  test.each([
    ['on a bug', [bug()], {}, true],
    ['on none', [], {}, false],
    ['on one that the hook left alone', [bug()], { isHeldBack: false }, false],
    ['on one that a lifted filter excludes', [bug()], lifted('np.xml'), false],
    ['or does not', [bug()], lifted('dm.xml'), true],
    ['or includes', [bug()], lifted('np.xml', { kind: 'include' }), true],
    ['or does not', [bug()], lifted('dm.xml', { kind: 'include' }), false],
    ['on one that its own filter left', [bug()], lifted('np.xml', { isLifted: false }), true],
    ['on one under a rule on full paths', [bug()], lifted('main.xml'), false],
    ['with no sources to tell by', [bug()], { ...lifted('main.xml'), knowsSources: false }, true],
    ['or none of its class', [bug({ className: 'a.Other' })], lifted('main.xml'), true],
    ['on a crash', [], { outcome: 'crashed' }, true],
    ['on a filter that cannot be read', [], lifted('x.xml', { content: '<' }), true],
  ])('under Gradle %s', (_, bugs, analysis, expected) => {
    expect(wouldHaveFailed(readResultsOf(built(bugs, analysis)).analyses[0])).toBe(expected)
  })

  test.each([
    [[2], { threshold: 'Medium' }, true],
    [[2], { threshold: 'High' }, false],
    [[3, 1], { threshold: 'High' }, true],
    [[null], { threshold: 'High' }, true],
    [[2, 2], { allowed: '2' }, false],
    [[2, 2], { allowed: '1' }, true],
  ])('under Maven on priorities %j with %j', (priorities, check, expected) => {
    const bugs = priorities.map((priority) => bug({ priority }))
    const [recorded] = readResultsOf(built(bugs, { check }, 'maven')).analyses
    expect(wouldHaveFailed(recorded)).toBe(expected)
    recorded.deferredFailures.push({ priority: 3, allowed: 9 })
    expect(wouldHaveFailed(recorded)).toBe(expected)
  })
})

test('a deferred failure is an error until a gate has checked it', () => {
  const project = Project.withBugs([bug()], { [`web/${REPORT}`]: report([]) })
  const buildResults = readResultsOf(afterBuilds(project, [{}, { module: 'web' }]))
  expect(findUncheckedFailures(buildResults, 'Add the gate.').message).toMatch(
    /no findbugs-filter step has checked \S+\/target\/spotbugsXml.xml\. Add the gate/,
  )
  expect(findUncheckedFailures(buildResults, '').message).not.toContain('web/')
  buildResults.job.markChecked([buildResults.analyses[0].id])
  expect(findUncheckedFailures(buildResults, '')).toBeUndefined()
})

describe('the gate fails for more than bugs', () => {
  test.each([
    ['gradle', [], lifted('marked.xml'), /^marked.xml:1: /],
    ['gradle', [], lifted('marked.xml', { isLifted: false })],
    ['maven', [bug()], { ...lifted('marked.xml'), check: {} }, /^marked.xml:1: /],
    ['maven', [], { ...lifted('marked.xml'), check: {} }],
    ['gradle', [], { outcome: 'failed', isHeldBack: false }, /failed\. The build's log/],
  ])('under %s: %#', async (tool, bugs, analysis, failure) => {
    const project = afterBuilds(Project.withBugs([], FILES).write({ [`web/${REPORT}`]: report(bugs) }), {
      tool,
      analyses: [{ module: 'web', ...analysis }],
    })
    const { failures, gate } = await reviewOf(project, { 'fail-on-violation': false })
    expect(failures).toEqual(failure ? [expect.stringMatching(failure)] : [])
    expect(gate.violations.includes('failed-analysis')).toBe(failure !== undefined)
  })

  test.each([
    [
      'with its bugs, left to fail',
      [bug()],
      (analysis) => ({ ...analysis, outcome: 'failed', deferredFailures: [] }),
      undefined,
    ],
    ['without any', [], (analysis) => ({ ...analysis, outcome: 'failed', deferredFailures: [] }), /failed/],
    [
      'although its failure was deferred',
      [bug()],
      (analysis) => ({ ...analysis, outcome: 'failed' }),
      /failed/,
    ],
    [
      'whose filter was gone',
      [],
      (analysis) => ({ ...analysis, files: [{ ...analysis.files[0], copy: undefined }] }),
      /dm.xml of : was gone/,
    ],
  ])('for a task %s', async (_, bugs, change, failure) => {
    const project = built(bugs, lifted('dm.xml'))
    const buildResults = readResultsOf(project)
    const history = { buildResults: { ...buildResults, analyses: buildResults.analyses.map(change) } }
    expect((await reviewOf(project, {}, undefined, history)).failures).toEqual(
      failure ? [expect.stringMatching(failure)] : [],
    )
  })
})

describe('the analyses of a job that count are', () => {
  const outcomesOf = async (project, history) =>
    (await reviewOf(project, { 'if-no-reports': 'ignore' }, undefined, history)).analyses.map(
      ({ outcome, reader, report: foundReport }) =>
        `${reader === 'report' ? 'found' : outcome} ${foundReport?.bugs.length ?? ''}`.trim(),
    )
  const after = (builds) => {
    const project = afterBuilds(Project.withBugs([], FILES))
    const { env } = project
    for (const [content, analysis] of builds) {
      recordBuild(env.FINDBUGS_FILTER_JOB, project.write({ [REPORT]: content }), [analysis ?? {}])
    }
    return project
  }
  const [ONE, FAULTY] = [report([bug()]), report([bug()], { after: ANALYSIS_ERROR })]

  test.each([
    [
      'one of two that found the same',
      [[report([bug(), bug({ method: 'b' })])], [report([bug({ method: 'b' }), bug()])]],
      ['ran 2'],
    ],
    ['both, with other bugs', [[ONE], [report([bug({ method: 'b' })])]], ['ran 1', 'ran 1']],
    ['or other priorities', [[ONE], [report([bug({ priority: 1 })])]], ['ran 1', 'ran 1']],
    ['or other filters', [[ONE], [ONE, lifted('dm.xml')]], ['ran 1', 'ran 1']],
    ['one, if only one deferred its failure', [[ONE], [ONE, { isHeldBack: false }]], ['ran 1']],
    ['unless they had an error', [[FAULTY], [FAULTY, { isHeldBack: false }]], ['ran 1', 'ran 1']],
    [
      'a crash that was deferred, though a later one ran',
      [[ONE, { outcome: 'crashed' }], [ONE]],
      ['ran 1', 'crashed'],
    ],
    [
      'no crash that the build has dealt with',
      [[ONE, { outcome: 'crashed', isHeldBack: false }], [ONE]],
      ['ran 1'],
    ],
  ])('%s', async (_, builds, expected) => {
    expect(await outcomesOf(after(builds))).toEqual(expected)
  })

  test('one whose report was replaced or deleted, while its job lasts', async () => {
    const project = after([[ONE]]).write({ [REPORT]: ONE.replace('run', 'ran') })
    const job = new Job(project.env.FINDBUGS_FILTER_JOB, true)
    expect(await outcomesOf(project)).toEqual(['found 1', 'ran 1'])
    expect(await outcomesOf(project, { buildResults: readBuildResults(job) })).toEqual(['found 1'])
    rmSync(project.path(REPORT))
    expect(await outcomesOf(project)).toEqual(['ran 1'])
  })

  test('one that did not run, although an earlier gate has seen it', async () => {
    const project = afterBuilds(new Project(), [{ outcome: 'planned' }])
    const { job, analyses } = readResultsOf(project)
    job.markChecked([analyses[0].id])
    expect(await outcomesOf(project)).toEqual(['not-run'])
  })

  test('none of another checkout', async () => {
    const { env } = afterBuilds(Project.withBugs([bug()]), [{}])
    expect(await outcomesOf(Object.assign(Project.withBugs([]), { env }))).toEqual(['found 0'])
  })
})

describe("a build result's filter is named", () => {
  const DM = FILES['dm.xml']
  const COPY = expect.stringContaining('target/findbugs-filter/')
  test.each([
    ['as the source that the build copied', { 'etc/a.xml': DM }, {}, 'etc/a.xml'],
    ['as what it wrote, if two may be the source', { 'etc/a.xml': DM, 'old/a.xml': DM }, {}, 'target/a.xml'],
    ['as the copy, if that has changed since', {}, { 'target/a.xml': DM.replace('Dm', 'NP') }, COPY],
    ['or is gone', {}, { 'target/a.xml': null }, COPY],
  ])('%s', async (_, files, later, expected) => {
    const project = afterBuilds(Project.withBugs([], { 'target/a.xml': DM, ...files }), [
      lifted('target/a.xml'),
    ])
    const { analyses } = await reviewOf(project.write(later))
    expect(analyses[0].files).toMatchObject([{ name: expected, kind: 'exclude' }])
  })
})
