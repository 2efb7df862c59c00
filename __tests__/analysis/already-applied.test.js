import { describe, expect, test } from 'vitest'
import { mayHideBug } from '../../src/analysis/applied-files.ts'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { ON_A_LAPTOP, reviewOf } from '../support/change.js'
import { afterBuilds } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { bug, filter, java, report } from '../support/xml.js'

const GRADLE_REPORT = 'build/reports/spotbugs/main.xml'
const [NULL, EXIT] = [bug(), bug({ type: 'DM_EXIT' })]
const [NP, DM, EI] = ['NP', 'Dm', 'EI'].map((code) => `<Bug code="${code}"/>`)
const maven = (settings) => ({ 'pom.xml': pom('top', declared(settings)) })
const gradle = (settings = '') => ({ 'build.gradle': `apply plugin: 'com.github.spotbugs'\n${settings}` })

async function appliedIn(project, history) {
  const { analyses, coverage } = await reviewOf(project, {}, undefined, history)
  return analyses.map((analysis) => coverage.appliedFiles.listFor(analysis))
}
const namesIn = async (project, history) =>
  (await appliedIn(project, history)).map((all) => all.map(({ kind, name }) => `${kind} ${name}`).join())

describe('without a build result, a report with a null bug is taken for filtered by', () => {
  const excluding = maven({ excludeFilterFile: 'a.xml' })
  const including = maven({ includeFilterFile: 'a.xml' })
  const knowing = maven({ excludeBugsFile: 'a.xml' })
  const inProfile = {
    'pom.xml': pom('top', {
      ...declared(),
      ...profile('ci', undefined, declared({ excludeFilterFile: 'a.xml' })),
    }),
  }
  const inMain = '<Source name="~.*/src/main/java/com/acme/App.java"/>'
  const BY_NAME = 'spotbugs-exclude.xml'

  test.each([
    ['an exclude filter that would leave it', { ...excluding, 'a.xml': filter(DM) }, 'exclude a.xml'],
    ['none that would hide it', { ...excluding, 'a.xml': filter(NP) }, ''],
    ['an include filter that would leave it', { ...including, 'a.xml': filter(NP) }, 'include a.xml'],
    ['no include filter that would hide it', { ...including, 'a.xml': filter(DM) }, ''],
    ['a baseline that lacks it', { ...knowing, 'a.xml': report([EXIT]) }, 'baseline a.xml'],
    ['none that has it', { ...knowing, 'a.xml': report([NULL]) }, ''],
    ['a baseline that cannot be read', { ...knowing, 'a.xml': '<' }, 'baseline a.xml'],
    [
      'a rule on full paths, which Maven may not know',
      { ...excluding, 'a.xml': filter(inMain) },
      'exclude a.xml',
    ],
    ['such a rule that includes it', { ...including, 'a.xml': filter(inMain) }, 'include a.xml'],
    ['what Maven copied', { ...excluding, 'a.xml': filter(NP), 'target/a.xml': filter(DM) }, 'exclude a.xml'],
    ['no copy that would hide it', { ...excluding, 'a.xml': filter(DM), 'target/a.xml': filter(NP) }, ''],
    ['the copy of a filter from elsewhere', { 'target/b.xml': filter(DM) }, 'exclude target/b.xml'],
    [
      'that beside the copy of its own',
      { ...excluding, 'a.xml': filter(DM), 'target/a.xml': filter(DM), 'target/include.xml': filter(NP) },
      'exclude a.xml,include target/include.xml',
    ],
    [
      'a filter that it writes',
      { ...maven({ excludeFilterFile: 'target/a.xml' }), 'target/a.xml': filter(DM) },
      'exclude target/a.xml',
    ],
    [
      'the copy of a baseline, by its name',
      { 'target/baseline.xml': report([EXIT]) },
      'baseline target/baseline.xml',
    ],
    [
      'or by its original',
      { 'target/b.xml': report([EXIT]), 'etc/b.xml': report([]) },
      'baseline target/b.xml',
    ],
    ['no other report', { 'target/b.xml': report([EXIT]) }, ''],
    ['no other XML', { 'target/baseline.xml': '<beans/>', 'target/b.txt': filter(DM) }, ''],
    ['no filter of a profile that left no copy', { ...inProfile, 'a.xml': filter(DM) }, ''],
    [
      'a conventional filter whose rules all match nothing',
      { [BY_NAME]: filter(DM, EI) },
      `exclude ${BY_NAME}`,
    ],
    ['none that has one such rule', { [BY_NAME]: filter(DM) }, ''],
    ['or one that is on', { [BY_NAME]: filter(DM, `<Match disabled="true">${EI}</Match>`) }, ''],
    ['unless nothing is left', { [BY_NAME]: filter(DM), [REPORT]: report([]) }, `exclude ${BY_NAME}`],
    [
      'or a build file mentions it',
      { [BY_NAME]: filter(DM), 'pom.xml': pom('top', { name: BY_NAME }), 'a/pom.xml': pom('a') },
      `exclude ${BY_NAME}`,
    ],
    [
      'which no other file can',
      { [BY_NAME]: filter(DM), 'old-pom.xml': BY_NAME, 'pom.xml.bak': BY_NAME },
      '',
    ],
    [
      'none that matches here by a full path',
      { [BY_NAME]: filter(DM, inMain), [REPORT]: report([NULL, bug({ className: 'a.B' })]) },
      '',
    ],
    [
      'or may match',
      { [BY_NAME]: filter(DM, '<Rank value="1"/>'), [REPORT]: report([bug({ rank: null })]) },
      '',
    ],
  ])('%s', async (_, files, expected) => {
    expect(await namesIn(Project.withBugs([NULL], files))).toEqual([expected])
  })

  test.each([
    ['a filter under a condition', "if (ci) spotbugs.excludeFilter = file('a.xml')", 'exclude a.xml'],
    ['no file beside its report', '', ''],
  ])('under Gradle, %s', async (_, settings, expected) => {
    const files = {
      'a.xml': filter(DM),
      'build/reports/spotbugs/exclude.txt': '',
      'build/reports/spotbugs/b.xml': filter(DM),
    }
    const project = new Project({ ...gradle(settings), ...files, [GRADLE_REPORT]: report([NULL]) })
    const { analyses, coverage } = await reviewOf(project, { path: GRADLE_REPORT })
    expect(
      coverage.appliedFiles
        .listFor(analyses[0])
        .map(({ kind, name }) => `${kind} ${name}`)
        .join(),
    ).toBe(expected)
  })
})

describe("a bug that the filter hides in one module's report clears", () => {
  const builds = {
    maven: {
      'pom.xml': aggregator('top', ['a', 'b'], declared({ excludeFilterFile: 'rules.xml' })),
      'a/pom.xml': pom('a'),
      'b/pom.xml': pom('b'),
      [`a/${REPORT}`]: report([NULL]),
      [`b/${REPORT}`]: report([]),
    },
    gradle: {
      'settings.gradle': "include 'a', 'b'",
      'build.gradle':
        "subprojects {\napply plugin: 'com.github.spotbugs'\nspotbugs.excludeFilter = rootProject.file('rules.xml')\n}",
      [`a/${GRADLE_REPORT}`]: report([NULL]),
      [`b/${GRADLE_REPORT}`]: report([]),
    },
  }
  const FILTERED = 'exclude rules.xml'

  test.each([
    ['both, in one job', 'gradle', {}, 9, ['', '']],
    ['only its own, on a laptop', 'gradle', ON_A_LAPTOP, 0, ['', FILTERED]],
    ['none, if the filter is newer', 'gradle', ON_A_LAPTOP, 1, [FILTERED, FILTERED]],
    ['both, where Maven left no copy', 'maven', ON_A_LAPTOP, 2, ['', '']],
    ['none, if the filter is newer', 'maven', ON_A_LAPTOP, 3, [FILTERED, FILTERED]],
  ])('%s: %s', async (_, tool, history, later, expected) => {
    const name = `a/${tool === 'maven' ? REPORT : GRADLE_REPORT}`
    const project = new Project({ ...builds[tool], 'rules.xml': filter(NP) })
    expect(await namesIn(project.stamp({ [name]: 100, 'rules.xml': 100 + later }), history)).toEqual(expected)
  })
})

test.each([
  [gradle(), GRADLE_REPORT, ON_A_LAPTOP, 200, 'exclude spotbugs-exclude.xml'],
  [gradle(), GRADLE_REPORT, ON_A_LAPTOP, 50, ''],
  [gradle(), GRADLE_REPORT, { mayBeStale: true }, 200, ''],
  [{}, GRADLE_REPORT, ON_A_LAPTOP, 200, ''],
  [maven(), REPORT, ON_A_LAPTOP, 200, ''],
])('a conventional filter that Gradle may name unseen: %#', async (build, name, history, time, expected) => {
  const project = new Project({ ...build, [name]: report([NULL]), 'spotbugs-exclude.xml': filter(NP) })
  project.stamp({ [name]: 100, 'spotbugs-exclude.xml': time })
  expect(await namesIn(project, history)).toEqual([expected])
})

describe('by a build result, the build may have hidden', () => {
  const absent = bugsOf(report([NULL, EXIT]))
  test.each([
    ['nothing with a lifted filter', { files: [{ name: 'etc/np.xml' }] }, []],
    [
      'what a filter matches',
      { files: [{ name: 'etc/np.xml', isLifted: false }] },
      [['etc/np.xml', true, false]],
    ],
    ['what it may match', { files: [{ name: 'unsure.xml', isLifted: false }] }, [['unsure.xml', true, true]]],
    [
      'what it would match by its usual path',
      { files: [{ name: 'main.xml', isLifted: false }] },
      [['main.xml', true, true]],
    ],
    [
      'what a baseline has',
      { files: [{ name: 'known.xml', kind: 'baseline', isLifted: false }] },
      [['known.xml', false, true]],
    ],
    [
      'anything with a file that was not kept',
      { extraArgs: ['-exclude', 'gone.xml'] },
      [['gone.xml', true, true]],
    ],
    ['anything with preferences', { extraArgs: ['-userPrefs', 'my.prefs'] }, [['my.prefs', true, true]]],
  ])('%s', async (_, analysis, expected) => {
    const project = Project.withBugs([], {
      [APP]: java(),
      'etc/np.xml': filter(NP),
      'unsure.xml': filter('<Annotation name="a.B"/>'),
      'main.xml': filter('<Source name="/src/main/java/com/acme/App.java"/>'),
      'known.xml': report([EXIT]),
    })
    const [applied] = await appliedIn(afterBuilds(project, [analysis]))
    const old = absent.map((analysis) => ({ ...analysis, report: { ...analysis.report, version: '4.0.0' } }))
    expect(
      applied.map((file) => [file.name, ...old.map((absentBug) => mayHideBug(file, absentBug))]),
    ).toEqual(expected)
  })
})
