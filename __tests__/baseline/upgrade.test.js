import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT, startGitHub } from '../support/project.js'
import { bug, report } from '../support/xml.js'

const source = (first = 'open();') =>
  `package com.acme;\nclass App {\n  void run() {\n    go();\n  }\n  void stop() {\n    ${first}\n    halt();\n  }\n}\n`
const OLD_BUG = bug({ line: 4, instanceHash: 'a' })
const found = (type = 'CT_CONSTRUCTOR_THROW') => bug({ type, method: 'stop', line: 8, instanceHash: type })
const withPlugin = (xml) => xml.replace('<Project>', '<Project><Plugin id="acme.detectors" enabled="true"/>')
const CHECK = ['--baseline', 'known.xml', '--base', 'main']

/** A project whose baseline SpotBugs 4.7.3 wrote, and whose report is now `later`. */
async function upgraded(later, editBaseline = String) {
  const project = new Project({ [APP]: source(), [REPORT]: report([OLD_BUG], { version: '4.7.3' }) })
  await project.cli('baseline', 'known.xml')
  project.commit({ 'known.xml': editBaseline(project.read('known.xml')), '.gitignore': 'target' })
  return project.write({ [REPORT]: later })
}

const outcomeOf = ({ conclusion, counts }) => [conclusion, counts['found-by-upgrade']]
const LISTED = ['neutral', 1]
const BLOCKS = ['failure', 0]

describe('an unknown bug in untouched code', () => {
  const sameVersion = (...bugs) => report([OLD_BUG, ...bugs], { version: '4.7.3' })
  test.each([
    ['from another version', report([OLD_BUG, found('DM_EXIT')]), [], LISTED],
    ['from the same version', sameVersion(found()), [], BLOCKS],
    ['with if-upgraded: error', report([OLD_BUG, found()]), ['--if-upgraded', 'error'], BLOCKS],
    ['from an added plugin', withPlugin(sameVersion(found('ACME_LEAK'))), [], LISTED],
    ["of SpotBugs' own, beside an added plugin", withPlugin(sameVersion(found())), [], BLOCKS],
  ])('%s', async (_, later, args, expected) => {
    expect(outcomeOf(await (await upgraded(later)).json(...CHECK, ...args))).toEqual(expected)
  })

  test.each([
    ['CT_CONSTRUCTOR_THROW', 'which 4.8.0 added', LISTED],
    ['DM_EXIT', 'which every version has', BLOCKS],
  ])('against a baseline that names no version: %s, %s', async (type, _, expected) => {
    const project = await upgraded(report([OLD_BUG, found(type)]), (xml) =>
      xml.replace(/ spotbugs\w+=".*?"/g, ''),
    )
    expect(outcomeOf(await project.json(...CHECK))).toEqual(expected)
  })

  test('blocks when no diff shows that the code is untouched, or its method was edited', async () => {
    const project = await upgraded(report([OLD_BUG, found()]))
    expect(outcomeOf(await project.json('--baseline', 'known.xml'))).toEqual(BLOCKS)
    expect(outcomeOf(await project.write({ [APP]: source('close();') }).json(...CHECK))).toEqual(BLOCKS)
  })

  test("blocks under baseline-from: base when only the change's baseline names another version", async () => {
    const project = await upgraded(report([OLD_BUG, found()], { version: '4.7.3' }))
    project.write({ 'known.xml': project.read('known.xml').replace('4.7.3', '4.0.0') })
    expect(outcomeOf(await project.json(...CHECK, '--baseline-from', 'base'))).toEqual(BLOCKS)
  })
})

describe('baseline --add', () => {
  test('adds only lines for those patterns', async () => {
    // The old bug is fixed, and its entry has to stay all the same.
    const project = await upgraded(report([found(), found('DM_EXIT'), found('DM_GC')]))
    const before = project.read('known.xml').split('\n')

    expect((await project.cli('baseline', '--add', 'DM_EXIT,DM_GC', 'known.xml')).stdout).toBe(
      'Added 2 bugs to known.xml.\n',
    )
    const after = project.read('known.xml')
    expect(after.split('\n').filter((line) => !line.includes('"DM_'))).toEqual(before)
    expect((await project.json(...CHECK)).counts).toMatchObject({ baselined: 2, 'found-by-upgrade': 1 })

    expect((await project.cli('baseline', '--add', 'DM_GC', 'known.xml')).code).toBe(0)
    expect(project.read('known.xml')).toBe(after)
  })

  test.each([
    [['--add', 'DM_EXTI', 'known.xml'], 'Did you mean DM_EXIT?'],
    [['--add', 'DM_EXIT', '--prune', 'known.xml'], 'either --prune or --add'],
    [['--add', '', 'known.xml'], 'needs a bug pattern'],
    [['--add', 'DM_EXIT', 'old.xml'], 'is a SpotBugs report'],
  ])('refuses %j', async (args, cause) => {
    const project = (await upgraded(report([found('DM_EXIT')]))).write({ 'old.xml': report([OLD_BUG]) })
    const read = () => ['known.xml', 'old.xml'].map((name) => project.read(name))
    const before = read()
    expect(await project.cli('baseline', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    })
    expect(read()).toEqual(before)
  })

  test('is not needed after the baseline is written again, which ends the upgrade', async () => {
    const project = await upgraded(report([OLD_BUG]))
    await project.cli('baseline', 'known.xml')
    project.write({ [REPORT]: report([OLD_BUG, found()]) })
    expect(outcomeOf(await project.json(...CHECK))).toEqual(BLOCKS)
  })
})

describe.each(['4.10.4', '4.2.3'])('after a move to SpotBugs %s', (version) => {
  const NEW_BUG = bug({ type: 'DM_GC', className: 'com.acme.Timer', line: 3, instanceHash: 'n' })
  const TIMER = {
    'src/main/java/com/acme/Timer.java': 'package com.acme;\nclass Timer {\n  void run() { gc(); }\n}\n',
  }
  const blockedIn = ({ bugs }) => bugs.filter(({ blocking }) => blocking).map(({ type }) => type)

  /** The new bug was merged although its check failed, and other commits followed. */
  async function afterMerge() {
    const project = await upgraded(report([]))
    project.commit(TIMER)
    project.write({ [REPORT]: report([OLD_BUG, found(), found('DM_EXIT'), NEW_BUG], { version }) })
    await project.cli('baseline', '--add', 'DM_EXIT', 'known.xml')
    const before = project.commit({})
    project.commit({ 'README.md': 'Unrelated' })
    return Object.assign(project, { before })
  }

  test('a bug in code that is newer than the baseline blocks on every later commit', async () => {
    const project = await afterMerge()
    const result = await project.json(...CHECK)
    expect([blockedIn(result), result.counts['found-by-upgrade']]).toEqual([['DM_GC'], 1])

    const hub = await startGitHub({ origin: project })
    const event = { sha: project.head(), payload: { before: project.before } }
    const { outputs } = await project.action({ baseline: 'known.xml' }, { hub, event })
    expect(outputs).toMatchObject({ blocking: '1', 'found-by-upgrade': '1' })
  })

  test('--update accepts only the older bug, and ends the difference', async () => {
    const project = await afterMerge()
    expect((await project.cli('baseline', '--update', 'known.xml')).stdout).toContain('added 1 bug')
    const result = await project.json(...CHECK)
    expect([blockedIn(result), result.counts]).toMatchObject([
      ['DM_GC'],
      { 'found-by-upgrade': 0, weakened: 0 },
    ])
    expect((await project.cli('baseline', '--update', 'known.xml')).stdout).toContain('already has')
  })

  test('a shallow clone cannot date the code, so --update changes nothing', async () => {
    const origin = await afterMerge()
    const clone = new Project()
    clone.git('clone', '--depth=1', `file://${origin.root}`, '.')
    clone.write({ [REPORT]: origin.read(REPORT) })
    expect(blockedIn(await clone.json(...CHECK))).toHaveLength(2)
    expect(await clone.cli('baseline', '--update', 'known.xml')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the clone is shallow'),
    })
    expect(clone.read('known.xml')).toBe(origin.read('known.xml'))
  })
})
